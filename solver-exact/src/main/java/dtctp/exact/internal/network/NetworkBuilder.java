package dtctp.exact.internal.network;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.network.Rule.Strength;
import dtctp.exact.internal.network.Variant.Form;
import dtctp.exact.internal.reduction.DominatedModes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Turns a problem into the nodes and rules of a {@link TimeNetwork}. The latest schedule is the
 * mirror image of the earliest, so one method states both.
 */
final class NetworkBuilder {
  /** Pricing an equation takes time in the square of its inputs, and gains little with many. */
  private static final int MOST_PRICED_INPUTS = 12;

  /** Where an activity's helper nodes stand in the order, around the activity itself. */
  private static final int BEFORE = 0;

  private static final int ITSELF = 1;
  private static final int AFTER = 2;

  final int lanes;
  final boolean exactSlack;
  final long deadline;
  final List<Variant> variants = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final List<long[]> startRanges = new ArrayList<>();
  int makespanNode = TimeNetwork.NONE;

  private final ScaledProblem problem;
  private final PrecedenceGraph graph;
  private final int[][] modes;
  private final List<Integer> positions = new ArrayList<>();

  /** A schedule of all activities: each one's start port, whose successor is its finish port. */
  private record Lane(IntUnaryOperator start, boolean earliest, boolean exact) {
    int port(int activity, boolean finish) {
      return start.applyAsInt(activity) + (finish ? Port.FINISH : Port.START);
    }
  }

  NetworkBuilder(ScaledProblem problem, PrecedenceGraph graph) {
    this.problem = problem;
    boolean robust = !problem.problem.isNominal();
    lanes = robust && problem.model.usesCriticality() ? 2 : 1;
    exactSlack = robust && !problem.model.isMonotone();
    this.graph = graph;
    modes = new int[problem.size][];
    Arrays.setAll(modes, j -> DominatedModes.kept(problem, j, !exactSlack));

    // With the roles of the shortest and longest modes swapped, a pass bounds from the other side.
    long[] shortest = problem.shortestDurations();
    long[] longest = problem.longestDurations();
    long[] lastEarly = new long[problem.size];
    long[] firstLate = new long[problem.size];
    long slowest =
        graph.earliestTimes(
            /* shortest= */ longest, /* longest= */ shortest, lastEarly, new long[problem.size]);
    deadline = equivalentDeadline(slowest);
    graph.latestTimes(
        /* shortest= */ longest,
        /* longest= */ shortest,
        deadline,
        firstLate,
        new long[problem.size]);

    boolean stretches = robust && problem.model.stretches();
    boolean[] mayAbsorb = new boolean[problem.size];
    if (stretches) {
      Arrays.stream(problem.absorbOrder(), 0, problem.gamma).forEach(j -> mayAbsorb[j] = true);
    }
    for (int j = 0; j < problem.size; j++) {
      long last = stretches ? deadline : Math.min(deadline, lastEarly[j]);
      Set<Form> forms = EnumSet.of(Form.ORDINARY);
      if (mayAbsorb[j]) {
        forms.add(Form.ABSORBING);
      }
      if (stretches && graph.firstIn[j] < graph.firstIn[j + 1]) {
        forms.add(Form.TIGHT);
      }
      addActivity(j, forms, new long[] {0, last, Math.max(0, firstLate[j]), deadline});
    }
    Lane early = new Lane(j -> Port.of(j, Port.slot(0, Port.START)), true, exactSlack);
    addRules(early);
    if (lanes == 2) {
      addRules(new Lane(j -> Port.of(j, Port.slot(1, Port.START)), false, exactSlack));
    } else {
      for (int j = 0; j < problem.size; j++) {
        if (graph.finishBy[j] < deadline) {
          addRule(early.port(j, true), List.of(), graph.finishBy[j], false, Strength.INEQUALITY);
        }
      }
    }
    for (int j = 0; j < problem.size && stretches; j++) {
      addTightSuccessor(j);
    }
    if (problem.hasTimeCost()) {
      addMakespan(stretches ? unstretchedLane(lastEarly) : early);
    }
  }

  int[] order() {
    return IntStream.range(0, positions.size())
        .boxed()
        // Helpers are made from the outside in, so those after an activity stand in reverse.
        .sorted(
            Comparator.comparing(positions::get)
                .thenComparing(node -> positions.get(node) % 3 == AFTER ? -node : node))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** Once every choice fits and nothing is critical, a later deadline changes no objective. */
  private long equivalentDeadline(long slowest) {
    if (lanes == 1) {
      return Math.min(problem.deadline, slowest);
    }
    if (Arrays.stream(graph.finishBy).anyMatch(date -> date != PrecedenceGraph.NO_DATE)) {
      return problem.deadline;
    }
    long most = Arrays.stream(problem.criticalSlack).flatMapToLong(Arrays::stream).max().orElse(0);
    return Math.min(problem.deadline, slowest + most + 1);
  }

  private void addActivity(int j, Set<Form> forms, long[] startRange) {
    addNode(j, ITSELF, startRange);
    long cheapest = Arrays.stream(problem.cost[j]).min().orElseThrow();
    for (int place = 0; place < modes[j].length; place++) {
      int m = modes[j][place];
      for (Form form : forms) {
        variants.add(
            new Variant(
                j,
                place,
                m,
                problem.duration[j][m],
                problem.cost[j][m] - cheapest,
                problem.deviation[j][m],
                form == Form.TIGHT ? 0 : problem.criticalSlack[j][m],
                form));
      }
    }
  }

  private void addRules(Lane lane) {
    for (int j = 0; j < problem.size; j++) {
      // The near end is the one that plain links hold: the start, or in the mirror the finish.
      boolean nearIsFinish = !lane.earliest;
      List<Integer> near = inputs(lane, j, nearIsFinish);
      List<Integer> far = inputs(lane, j, !nearIsFinish);
      Strength strength = lane.exact ? Strength.EQUATION : Strength.UNPRICED_EQUATION;
      if (!far.isEmpty() && lane.exact) {
        // A twin turns what holds the far end into the time that this asks of the near end.
        int twin = addTwin(j, lane.earliest ? BEFORE : AFTER, anyTime());
        int farEnd = Port.of(twin, nearIsFinish ? Port.START : Port.FINISH);
        addRule(farEnd, far, Rule.NO_DATE, lane.earliest, strength);
        far = List.of(farEnd);
        near.add(Port.of(twin, nearIsFinish ? Port.FINISH : Port.START));
      } else if (!far.isEmpty()) {
        strength = Strength.INEQUALITY;
      }
      if (!far.isEmpty()) {
        addRule(lane.port(j, !nearIsFinish), far, Rule.NO_DATE, lane.earliest, Strength.INEQUALITY);
      }
      long date = lane.earliest ? graph.startAfter[j] : Math.min(deadline, graph.finishBy[j]);
      addRule(lane.port(j, nearIsFinish), near, date, lane.earliest, strength);
    }
  }

  /**
   * An activity that ends at its latest finish leaves no slack to the successor that sets it. The
   * times imply that in each schedule, but not in a blend of schedules, so it is a rule of its own.
   */
  private void addTightSuccessor(int j) {
    int[] links = IntStream.range(graph.firstOut[j], graph.firstOut[j + 1]).toArray();
    if (graph.finishBy[j] == PrecedenceGraph.NO_DATE
        && Arrays.stream(links).allMatch(link -> graph.fromFinish[link])
        && Arrays.stream(links).anyMatch(link -> graph.lag[link] >= 0)) {
      List<Integer> successors =
          Arrays.stream(links)
              .mapToObj(link -> Port.of(graph.head[link], Port.TIGHT))
              .distinct()
              .toList();
      addRule(Port.of(j, Port.TIGHT_SUCCESSOR), successors, Rule.NO_DATE, true, Strength.EQUATION);
    }
  }

  /** The ports that hold one end of an activity; of two on one neighbour, the stricter. */
  private List<Integer> inputs(Lane lane, int j, boolean finish) {
    Map<Integer, Integer> byNode = new TreeMap<>();
    int[] links =
        lane.earliest
            ? Arrays.copyOfRange(graph.linkIn, graph.firstIn[j], graph.firstIn[j + 1])
            : IntStream.range(graph.firstOut[j], graph.firstOut[j + 1]).toArray();
    for (int link : links) {
      boolean ownEnd = lane.earliest ? graph.toFinish[link] : graph.fromFinish[link];
      // All times lie between 0 and the deadline, so a longer lead never binds.
      if (ownEnd == finish && graph.lag[link] >= -deadline) {
        int port =
            lane.earliest
                ? lane.port(graph.tail[link], graph.fromFinish[link])
                : lane.port(graph.head[link], graph.toFinish[link]);
        if (graph.lag[link] != 0) {
          port = addLag(j, port, graph.lag[link], lane.earliest);
        }
        byNode.merge(Port.node(port), port, lane.earliest ? Math::max : Math::min);
      }
    }
    return new ArrayList<>(byNode.values());
  }

  /** A lag is a node, so that a coarse grid rounds it like any duration. Returns its free end. */
  private int addLag(int j, int port, long lag, boolean earliest) {
    int node = addNode(j, earliest ? BEFORE : AFTER, anyTime());
    variants.add(Variant.helper(node, 0, lag));
    int held = Port.of(node, earliest ? Port.START : Port.FINISH);
    addRule(held, List.of(port), Rule.NO_DATE, earliest, Strength.EQUATION);
    return Port.of(node, earliest ? Port.FINISH : Port.START);
  }

  /** A node with times of its own, which takes the same mode as the activity at no cost. */
  private int addTwin(int j, int side, long[] startRange) {
    int node = addNode(j, side, startRange);
    for (int place = 0; place < modes[j].length; place++) {
      variants.add(Variant.helper(node, place, problem.duration[j][modes[j][place]]));
    }
    List<Integer> mode = List.of(Port.of(j, Port.MODE));
    addRule(Port.of(node, Port.MODE), mode, Rule.NO_DATE, true, Strength.EQUATION);
    return node;
  }

  /** The makespan counts before any stretch, so it needs a schedule that no absorber moves. */
  private Lane unstretchedLane(long[] lastStart) {
    int[] twins = new int[problem.size];
    for (int j = 0; j < problem.size; j++) {
      twins[j] = addTwin(j, AFTER, new long[] {0, Math.min(deadline, lastStart[j])});
    }
    Lane lane = new Lane(j -> Port.of(twins[j], Port.START), true, false);
    addRules(lane);
    return lane;
  }

  private void addMakespan(Lane lane) {
    makespanNode = addNode(problem.size, ITSELF, new long[] {0, deadline});
    variants.add(Variant.helper(makespanNode, 0, 0));
    List<Integer> finishes =
        Arrays.stream(lastToFinish()).mapToObj(j -> lane.port(j, true)).toList();
    addRule(Port.of(makespanNode, Port.START), finishes, 0, true, Strength.UNPRICED_EQUATION);
  }

  int[] lastToFinish() {
    return IntStream.range(0, problem.size)
        .filter(
            j ->
                IntStream.range(graph.firstOut[j], graph.firstOut[j + 1])
                    .noneMatch(link -> graph.fromFinish[link] && graph.lag[link] >= 0))
        .toArray();
  }

  private long[] anyTime() {
    return new long[] {-2 * deadline, 2 * deadline};
  }

  private int addNode(int activity, int side, long[] startRange) {
    positions.add(3 * activity + side);
    startRanges.add(startRange);
    return positions.size() - 1;
  }

  private void addRule(
      int result, List<Integer> inputs, long date, boolean largest, Strength strength) {
    boolean tooWide = strength == Strength.EQUATION && inputs.size() > MOST_PRICED_INPUTS;
    int[] ports = inputs.stream().mapToInt(Integer::intValue).toArray();
    rules.add(
        new Rule(result, ports, date, largest, tooWide ? Strength.UNPRICED_EQUATION : strength));
  }
}
