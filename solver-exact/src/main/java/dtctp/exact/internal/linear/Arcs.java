package dtctp.exact.internal.linear;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * The inequalities of a network, as one acyclic graph through both schedules. A vertex is a time,
 * and the invariant is that in every true schedule an arc's head is at least its length later than
 * its tail. The source and the sink are both time zero, so no path between them is longer than
 * zero. A length is a constant, plus one <i>term</i> of an activity's option and less another.
 */
public final class Arcs {
  static final int DURATION = 0;

  /** The least slack at the start, and the most that is left at the finish. */
  static final int LEAST_SLACK = 1;

  static final int MOST_SLACK = 2;

  static final int TERMS = 3;
  static final int SOURCE = 0;

  /** Stands for an arc that no rule's input gives. */
  private static final int NO_INPUT = -1;

  final TimeNetwork network;

  /** The activities, and then the makespan, whose duration is the time at which it is paid. */
  final int owners;

  /** The term that is always zero. The others are numbered {@code TERMS * owner + kind}. */
  final int zero;

  final int sink;

  /** The arcs into vertex v are those from {@code firstIn[v]} up to {@code firstIn[v + 1]}. */
  final int[] firstIn;

  final int[] tail;
  final int[] head;
  final long[] constant;
  final int[] plus;
  final int[] minus;

  /**
   * The network's deadline, or the earlier one that it has been {@linkplain #tighten tightened} to.
   */
  long deadline;

  /** By arc, the time by which it makes an activity finish; {@link Rule#NO_DATE} for other arcs. */
  private final long[] date;

  /** By arc, the number of its input among those of all rules. */
  private final int[] input;

  /** By node, the activity whose mode it takes; {@link TimeNetwork#NONE} for a fixed duration. */
  private final int[] owner;

  /** No path's constants and terms add up to more than this, even without their signs. */
  final double longestPath;

  /** The scales by which steps are measured; never zero. */
  final double meanDuration;

  final double meanCost;
  final double meanDeviation;

  /** The cuts that need no search. */
  final List<Cut> tightSuccessors;

  /** By port: its vertex, and whether it lies its node's duration after that. */
  private final int[] vertex;

  private final boolean[] afterDuration;

  private record Arc(int tail, int head, long constant, int plus, int minus, int input, long date) {
    Arc(int tail, int head, long constant, int plus, int minus, int input) {
      this(tail, head, constant, plus, minus, input, Rule.NO_DATE);
    }
  }

  public Arcs(TimeNetwork network) {
    this.network = network;
    int size = network.problem.size;
    owners = size + 1;
    zero = TERMS * owners;
    owner = new int[network.nodes];
    Arrays.setAll(owner, node -> node < size ? node : TimeNetwork.NONE);
    for (Rule rule : network.rules) {
      if (Port.slotOf(rule.result()) == Port.MODE) {
        owner[Port.node(rule.result())] = Port.node(rule.inputs()[0]);
      }
    }
    vertex = new int[Port.SLOTS * network.nodes];
    afterDuration = new boolean[vertex.length];
    List<Arc> arcs = new ArrayList<>();
    int last = SOURCE;
    for (int node : network.order) {
      last = addNode(node, last, arcs);
    }
    sink = last + 1;
    addRules(arcs);
    arcs.sort(Comparator.comparingInt(Arc::head));
    firstIn = new int[sink + 2];
    arcs.forEach(arc -> firstIn[arc.head + 1]++);
    for (int v = 0; v <= sink; v++) {
      firstIn[v + 1] += firstIn[v];
    }
    tail = arcs.stream().mapToInt(Arc::tail).toArray();
    head = arcs.stream().mapToInt(Arc::head).toArray();
    constant = arcs.stream().mapToLong(Arc::constant).toArray();
    plus = arcs.stream().mapToInt(Arc::plus).toArray();
    minus = arcs.stream().mapToInt(Arc::minus).toArray();
    input = arcs.stream().mapToInt(Arc::input).toArray();
    date = arcs.stream().mapToLong(Arc::date).toArray();
    deadline = network.deadline;
    longestPath = longestPath();
    tightSuccessors = Cut.ofTightSuccessors(network);
    List<Variant> variants = Arrays.asList(network.variants).subList(0, network.firstVariant[size]);
    meanDuration = Math.max(1, network.meanDuration());
    meanDeviation = 1 + variants.stream().mapToDouble(Variant::deviation).sum() / variants.size();
    meanCost =
        variants.stream().mapToDouble(Variant::cost).sum() / variants.size() + meanDeviation / 2;
  }

  /**
   * Moves to an earlier deadline, and returns by how much. No other inequality depends on it but
   * those that a later one only loosens. That needs a project without calendars, and time in a unit
   * that divides both deadlines if criticality matters.
   */
  public long tighten(long earlier) {
    long before = deadline;
    deadline = Math.min(deadline, earlier);
    for (int arc = firstIn[sink]; arc < date.length; arc++) {
      if (date[arc] != Rule.NO_DATE && date[arc] > deadline) {
        constant[arc] += date[arc] - deadline;
        date[arc] = deadline;
      }
    }
    return before - deadline;
  }

  /** Whether its gap is at least the time that a schedule leaves before the deadline. */
  boolean endsAtDeadline(int arc) {
    return date[arc] == deadline;
  }

  /** The value of a term for an activity's option. */
  long term(int option, int kind) {
    Variant variant = network.variants[option / 2];
    boolean critical = Variant.isCritical(option);
    return switch (kind) {
      case DURATION -> variant.duration();
      case LEAST_SLACK -> critical ? 0 : variant.criticalSlack() + 1;
      default -> critical ? variant.criticalSlack() : variant.absorbs() ? 0 : network.deadline;
    };
  }

  /** By input of a rule, what its port pays for each unit of time. */
  public double[] inputSlopes(Flow flow) {
    double[] slopes =
        new double[Arrays.stream(network.rules).mapToInt(rule -> rule.inputs().length).sum()];
    double[] through = new double[sink + 1];
    through[sink] = flow.total();
    for (int arc = tail.length - 1; arc >= 0; arc--) {
      double own = through[head[arc]] * flow.shares()[arc];
      through[tail[arc]] += own;
      if (input[arc] != NO_INPUT) {
        slopes[input[arc]] = own;
      }
    }
    int number = 0;
    for (Rule rule : network.rules) {
      for (int k = 0; k < rule.inputs().length; k++) {
        slopes[number++] *= rule.largest() ? 1 : -1;
      }
    }
    return slopes;
  }

  private double longestPath() {
    double[] largest = new double[zero + 1];
    for (int option = 0; option < network.firstOption(owners - 1); option++) {
      for (int kind = DURATION; kind <= MOST_SLACK; kind++) {
        int term = TERMS * network.variants[option / 2].node() + kind;
        largest[term] = Math.max(largest[term], Math.abs((double) term(option, kind)));
      }
    }
    largest[TERMS * (owners - 1) + DURATION] = (double) network.deadline;
    double[] longest = new double[sink + 1];
    for (int v = SOURCE + 1; v <= sink; v++) {
      for (int arc = firstIn[v]; arc < firstIn[v + 1]; arc++) {
        double own = Math.abs((double) constant[arc]) + largest[plus[arc]] + largest[minus[arc]];
        longest[v] = Math.max(longest[v], longest[tail[arc]] + own);
      }
    }
    return 1 + longest[sink];
  }

  boolean paysMakespan(int arc) {
    return minus[arc] == TERMS * (owners - 1) + DURATION;
  }

  /** The ends of the stretches of makespans on which their cost is linear. */
  long[] makespans() {
    long least = network.problem.makespanBound();
    long due = Math.max(least, Math.min(deadline, network.problem.due));
    return new long[] {least, due, deadline};
  }

  /** Numbers the node's vertices from the one after the last, and returns its own last. */
  private int addNode(int node, int last, List<Arc> arcs) {
    int early = last + 1;
    int late = last + network.lanesOf(node);
    for (int lane = 0; lane < network.lanesOf(node); lane++) {
      int start = Port.of(node, Port.slot(lane, Port.START));
      vertex[start] = vertex[start + Port.FINISH] = early + lane;
      afterDuration[start + Port.FINISH] = true;
    }
    int terms = TERMS * node;
    if (late > early) {
      arcs.add(new Arc(early, late, 0, terms + LEAST_SLACK, zero, NO_INPUT));
    }
    if (Arrays.stream(network.variants, network.firstVariant[node], network.firstVariant[node + 1])
        .noneMatch(Variant::absorbs)) {
      return late;
    }
    // A stretch parts the early finish from the early start, and ties it to the late one.
    int finish = late + 1;
    vertex[Port.of(node, Port.FINISH)] = finish;
    afterDuration[Port.of(node, Port.FINISH)] = false;
    arcs.add(new Arc(early, finish, 0, terms + DURATION, zero, NO_INPUT));
    arcs.add(new Arc(late, finish, 0, terms + DURATION, terms + MOST_SLACK, NO_INPUT));
    return finish;
  }

  private void addRules(List<Arc> arcs) {
    int number = 0;
    for (Rule rule : network.rules) {
      int result = rule.result();
      for (int other : rule.inputs()) {
        if (Port.isTime(result)) {
          arcs.add(rule.largest() ? link(other, result, number) : link(result, other, number));
        }
        number++;
      }
      if (rule.date() != Rule.NO_DATE) {
        arcs.add(rule.largest() ? fromDate(result, rule.date()) : toDate(result, rule.date()));
      }
    }
    for (int j = 0;
        network.lanes == 1
            && !network.problem.graph.hasCalendars()
            && j < network.lastToFinish.length;
        j++) {
      arcs.add(toDate(Port.of(network.lastToFinish[j], Port.FINISH), network.deadline));
    }
    if (network.makespanNode != TimeNetwork.NONE) {
      int start = vertex[Port.of(network.makespanNode, Port.START)];
      arcs.add(new Arc(start, sink, 0, zero, TERMS * (owners - 1) + DURATION, NO_INPUT));
    }
  }

  private Arc link(int from, int to, int number) {
    return new Arc(
        vertex[from], vertex[to], lag(from) - lag(to), duration(from), duration(to), number);
  }

  private Arc fromDate(int port, long date) {
    return new Arc(SOURCE, vertex[port], date - lag(port), zero, duration(port), NO_INPUT);
  }

  private Arc toDate(int port, long date) {
    return new Arc(vertex[port], sink, lag(port) - date, duration(port), zero, NO_INPUT, date);
  }

  /** The term by which a port lies after its vertex. */
  private int duration(int port) {
    int activity = owner[Port.node(port)];
    return afterDuration[port] && activity != TimeNetwork.NONE ? TERMS * activity + DURATION : zero;
  }

  /** The constant by which it does; of a map between calendars, the least. */
  private long lag(int port) {
    int node = Port.node(port);
    return afterDuration[port] && owner[node] == TimeNetwork.NONE
        ? Arrays.stream(
                network.variants, network.firstVariant[node], network.firstVariant[node + 1])
            .mapToLong(Variant::duration)
            .min()
            .orElseThrow()
        : 0;
  }
}
