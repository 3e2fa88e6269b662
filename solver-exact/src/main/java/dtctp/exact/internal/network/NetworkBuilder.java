package dtctp.exact.internal.network;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.solving.TimeMap;
import dtctp.exact.internal.network.Rule.Strength;
import dtctp.exact.internal.network.Variant.Form;
import dtctp.exact.internal.reduction.DominatedModes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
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

  /**
   * For all maps together; two lanes get half as many, since they pay for each start more. Merging
   * pieces leaves a gap that no split by time closes, so only memory may force it.
   */
  private static final int MOST_PIECES = 400_000;

  /** Where an activity's helper nodes stand in the order, around the activity itself. */
  private static final int BEFORE = 0;

  private static final int ITSELF = 1;
  private static final int AFTER = 2;

  final int lanes;
  final boolean exactSlack;

  /** No time of any node is later. */
  final long deadline;

  final List<Variant> variants = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  final List<long[]> startRanges = new ArrayList<>();
  int makespanNode = TimeNetwork.NONE;

  /** By node, the activity whose finish it pays for. */
  final Map<Integer, Integer> milestones = new HashMap<>();

  private final ScaledProblem problem;
  private final PrecedenceGraph graph;
  private final int[][] modes;

  /** By activity, the last finish that is on time. */
  private final long[] limit;

  /** By end and activity: bounds on the earliest schedule, and on the latest. */
  private final long[][] firstEarly;

  private final long[][] lastEarly;
  private final long[][] firstLate;
  private final long[][] lastLate;
  private final int mostPieces;

  /** The furthest before 0 that a map can take a time, which the deadline does not limit. */
  private final long longestLead;

  private final List<Integer> positions = new ArrayList<>();

  /** A schedule of all activities: each one's start port, whose successor is its finish port. */
  private record Lane(IntUnaryOperator start, boolean earliest, boolean exact, boolean stretched) {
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

    long[] shortest = problem.shortestDurations();
    long[] longest = problem.longestDurations();
    firstEarly = new long[2][problem.size];
    lastEarly = new long[2][problem.size];
    firstLate = new long[2][problem.size];
    lastLate = new long[2][problem.size];
    graph.earliestTimes(shortest, longest, firstEarly[0], firstEarly[1]);
    // With the roles of the shortest and longest modes swapped, a pass bounds from the other side.
    long slowest =
        graph.earliestTimes(
            /* shortest= */ longest, /* longest= */ shortest, lastEarly[0], lastEarly[1]);
    long makespan = equivalentDeadline(slowest);
    graph.latestTimes(
        /* shortest= */ longest, /* longest= */ shortest, makespan, firstLate[0], firstLate[1]);
    graph.latestTimes(shortest, longest, makespan, lastLate[0], lastLate[1]);
    // A map is stated only up to the last late times, so with calendars those are dates.
    limit =
        graph.hasCalendars()
            ? lastLate[1]
            : IntStream.range(0, problem.size)
                .mapToLong(j -> graph.latestFinish(j, makespan))
                .toArray();
    deadline = Math.max(makespan, Arrays.stream(limit).max().orElse(0));
    boolean stretches = robust && problem.model.stretches();
    mostPieces = mostPieces(stretches);
    longestLead =
        IntStream.range(0, graph.linkCount())
            .filter(link -> graph.map(link) != null)
            .mapToLong(link -> -graph.after(link, 0))
            .reduce(0, Math::max);
    boolean[] mayAbsorb = new boolean[problem.size];
    if (stretches) {
      Arrays.stream(problem.absorbOrder(), 0, problem.gamma).forEach(j -> mayAbsorb[j] = true);
    }
    for (int j = 0; j < problem.size; j++) {
      long last = stretches ? deadline : Math.min(deadline, lastEarly[0][j]);
      long lastStart = graph.hasCalendars() ? lastLate[0][j] : deadline;
      Set<Form> forms = EnumSet.of(Form.ORDINARY);
      if (mayAbsorb[j]) {
        forms.add(Form.ABSORBING);
      }
      if (stretches && graph.firstIn[j] < graph.firstIn[j + 1]) {
        forms.add(Form.TIGHT);
      }
      addActivity(
          j,
          forms,
          new long[] {0, Math.min(last, lastStart), Math.max(0, firstLate[0][j]), lastStart});
    }
    Lane early = new Lane(j -> Port.of(j, Port.slot(0, Port.START)), true, exactSlack, stretches);
    addRules(early);
    if (lanes == 2) {
      addRules(new Lane(j -> Port.of(j, Port.slot(1, Port.START)), false, exactSlack, false));
    } else {
      for (int j = 0; j < problem.size; j++) {
        if (limit[j] < deadline || graph.hasCalendars()) {
          addRule(early.port(j, true), List.of(), limit[j], false, Strength.INEQUALITY);
        }
      }
    }
    for (int j = 0; j < problem.size && stretches; j++) {
      addTightSuccessor(j);
    }
    if (problem.hasTimeCost() || problem.milestones().length > 0) {
      Lane planned = stretches ? unstretchedLane(lastEarly[0]) : early;
      if (problem.hasTimeCost()) {
        addMakespan(planned, makespan);
      }
      Arrays.stream(problem.milestones()).forEach(j -> addMilestone(planned, j));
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
    if (graph.hasCalendars()
        || Arrays.stream(graph.finishBy).anyMatch(date -> date != PrecedenceGraph.NO_DATE)) {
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
                form,
                -Variant.ANY_TIME,
                Variant.ANY_TIME));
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
        // A map that is stated as a lag may jump just after the last late start.
        long last = graph.hasCalendars() && !lane.earliest ? lastLate[0][j] : Rule.NO_DATE;
        addRule(farEnd, far, last, lane.earliest, strength);
        far = List.of(farEnd);
        near.add(Port.of(twin, nearIsFinish ? Port.FINISH : Port.START));
      } else if (!far.isEmpty()) {
        strength = Strength.INEQUALITY;
      }
      if (!far.isEmpty()) {
        addRule(lane.port(j, !nearIsFinish), far, Rule.NO_DATE, lane.earliest, Strength.INEQUALITY);
      }
      long date = lane.earliest ? graph.startAfter[j] : limit[j];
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
        && Arrays.stream(links).allMatch(link -> graph.fromFinish[link] && graph.map(link) == null)
        && !graph.canFinishLast(j)) {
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
        TimeMap map = graph.map(link);
        if (map != null) {
          port = addMap(j, lane, port, map, graph.tail[link], graph.fromFinish[link]);
        } else if (graph.lag[link] != 0) {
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

  /**
   * A change of calendar is a node too, whose finish is the map of its start. It may wait, so it
   * only bounds the time that follows. Returns its free end.
   */
  private int addMap(int j, Lane lane, int port, TimeMap map, int tail, boolean fromFinish) {
    long[] range = range(lane.earliest, lane.stretched, tail, fromFinish);
    MapPieces pieces = MapPieces.of(positions.size(), map, range[0], range[1], mostPieces);
    if (pieces.isLag(range[0])) {
      long lag = pieces.variants().get(0).duration();
      return lag == 0 ? port : addLag(j, port, lag, lane.earliest);
    }
    int free = addWaiting(j, lane.earliest, port, pieces.variants(), range);
    // What follows a merged piece may come later than its finish, which takes a second node.
    return pieces.merged() && lane.earliest
        ? addWaiting(
            j,
            true,
            free,
            List.of(Variant.helper(positions.size(), 0, 0)),
            new long[] {map.apply(range[0]), map.apply(range[1])})
        : free;
  }

  /** The first and the last time that one end of an activity can have in a schedule. */
  private long[] range(boolean earliest, boolean stretched, int j, boolean finish) {
    int end = finish ? 1 : 0;
    long first = Math.max(firstEarly[end][j], earliest ? 0 : firstLate[end][j]);
    long last =
        earliest && !stretched ? Math.min(lastEarly[end][j], lastLate[end][j]) : lastLate[end][j];
    return new long[] {first, Math.max(first, last)};
  }

  /** The most pieces that one map may keep, so that all together stay within the limit. */
  private int mostPieces(boolean stretches) {
    int[] counts = new int[graph.linkCount()];
    for (int link = 0; link < counts.length; link++) {
      TimeMap map = graph.map(link);
      if (map != null) {
        long[] range =
            range(true, stretches || lanes == 2, graph.tail[link], graph.fromFinish[link]);
        counts[link] = map.pieces(range[0], range[1]);
      }
    }
    int allowed = MOST_PIECES / lanes / lanes;
    return IntStream.iterate(allowed, most -> most > 1, most -> most * 3 / 4)
        .filter(
            most ->
                Arrays.stream(counts).mapToLong(count -> Math.min(count, most)).sum() <= allowed)
        .findFirst()
        .orElse(1);
  }

  private int addWaiting(int j, boolean earliest, int port, List<Variant> own, long[] startRange) {
    int node = addNode(j, earliest ? BEFORE : AFTER, startRange);
    variants.addAll(own);
    addRule(
        Port.of(node, earliest ? Port.START : Port.FINISH),
        List.of(port),
        Rule.NO_DATE,
        earliest,
        Strength.INEQUALITY);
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
    Lane lane = new Lane(j -> Port.of(twins[j], Port.START), true, false, false);
    addRules(lane);
    return lane;
  }

  private void addMakespan(Lane lane, long latest) {
    List<Integer> finishes =
        Arrays.stream(lastToFinish())
            .mapToObj(j -> addMap(problem.size, lane, lane.port(j, true), graph.exit(j), j, true))
            .toList();
    makespanNode = addNode(problem.size, ITSELF, new long[] {0, latest});
    variants.add(Variant.helper(makespanNode, 0, 0));
    addRule(Port.of(makespanNode, Port.START), finishes, 0, true, Strength.UNPRICED_EQUATION);
  }

  private void addMilestone(Lane lane, int j) {
    int node =
        addNode(
            problem.size,
            ITSELF,
            new long[] {firstEarly[1][j], Math.min(limit[j], lastEarly[1][j])});
    variants.add(Variant.helper(node, 0, 0));
    milestones.put(node, j);
    addRule(
        Port.of(node, Port.START),
        List.of(lane.port(j, true)),
        Rule.NO_DATE,
        true,
        Strength.UNPRICED_EQUATION);
  }

  int[] lastToFinish() {
    return IntStream.range(0, problem.size).filter(graph::canFinishLast).toArray();
  }

  private long[] anyTime() {
    return new long[] {-2 * deadline - longestLead, 2 * deadline + longestLead};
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
