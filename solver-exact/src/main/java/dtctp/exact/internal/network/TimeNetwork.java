package dtctp.exact.internal.network;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A problem as nodes, each of which picks a {@link Variant} and its times, and {@link Rule}s
 * between those times. Activity j is node j; the further nodes carry lags, changes of calendar,
 * links into a finish, and the times that have a price. Every choice of undominated modes, with its
 * true schedules, obeys every rule. Callers must not change the arrays.
 */
public final class TimeNetwork {
  public static final int NONE = -1;

  public final ScaledProblem problem;

  /** How many schedules an activity keeps: the earliest, and the latest if criticality matters. */
  public final int lanes;

  /** Whether an activity must not be able to feign being critical, since that could pay. */
  public final boolean exactSlack;

  /**
   * The deadline, or an earlier one that gives every choice the same objective. With calendars, the
   * latest time that it is on any of them.
   */
  public final long deadline;

  public final int nodes;

  /** The nodes in an order in which every link points forward. */
  public final int[] order;

  /** By node, its place in that order. */
  public final int[] place;

  /** The node that starts at the makespan, or {@link #NONE} if that has no cost. */
  public final int makespanNode;

  /** By node, the activity at whose finish it starts and pays for that as a milestone. */
  final Map<Integer, Integer> milestones;

  /** The activities that no link keeps from being the last to finish. */
  public final int[] lastToFinish;

  public final Variant[] variants;

  /** Node k has the variants from {@code firstVariant[k]} up to {@code firstVariant[k + 1]}. */
  public final int[] firstVariant;

  public final Rule[] rules;

  /** By node, the rules that speak of one of its ports. */
  final int[][] rulesOf;

  /** By node and lane, the first and last start that any choice can give it. */
  final long[][] startRange;

  public final Ticks ticks;

  /** Takes the problem's links, or fewer that imply them. */
  public TimeNetwork(ScaledProblem problem, PrecedenceGraph links) {
    NetworkBuilder builder = new NetworkBuilder(problem, links);
    this.problem = problem;
    lanes = builder.lanes;
    exactSlack = builder.exactSlack;
    deadline = builder.deadline;
    order = builder.order();
    nodes = order.length;
    place = new int[nodes];
    for (int k = 0; k < nodes; k++) {
      place[order[k]] = k;
    }
    makespanNode = builder.makespanNode;
    milestones = builder.milestones;
    lastToFinish = builder.lastToFinish();
    variants = builder.variants.toArray(Variant[]::new);
    firstVariant = new int[nodes + 1];
    for (int v = 0; v < variants.length; v++) {
      firstVariant[variants[v].node() + 1] = v + 1;
    }
    rules = builder.rules.toArray(Rule[]::new);
    startRange = builder.startRanges.toArray(long[][]::new);
    rulesOf = byNode(Arrays.stream(rules).map(Rule::ports).toList());
    ticks = new Ticks(this);
  }

  /** Whether the node's start has a price. */
  public boolean paysForTime(int node) {
    return node == makespanNode || (!milestones.isEmpty() && milestones.containsKey(node));
  }

  public int lanesOf(int node) {
    return node < problem.size ? lanes : 1;
  }

  /** How many starts the activities have, over all lanes. Smoothing costs something for each. */
  public int starts() {
    return problem.size * lanes;
  }

  public int options() {
    return 2 * variants.length;
  }

  public int firstOption(int node) {
    return 2 * firstVariant[node];
  }

  public double meanDuration() {
    return Arrays.stream(variants, 0, firstVariant[problem.size])
        .mapToDouble(Variant::duration)
        .average()
        .orElse(0);
  }

  /**
   * Takes the ports of numbered things, and lists for each node the things that have one of its.
   */
  public int[][] byNode(List<int[]> ports) {
    IntStream.Builder[] lists = new IntStream.Builder[nodes];
    Arrays.setAll(lists, node -> IntStream.builder());
    for (int k = 0; k < ports.size(); k++) {
      for (int port : ports.get(k)) {
        lists[Port.node(port)].add(k);
      }
    }
    return Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
  }
}
