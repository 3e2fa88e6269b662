package dtctp.exact.internal.network;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A problem as nodes, each of which picks a {@link Variant} and its times, and {@link Rule}s
 * between those times. Activity j is node j; the further nodes carry lags, links into a finish, and
 * the makespan. Every choice of undominated modes, with its true schedules, obeys every rule.
 * Callers must not change the arrays.
 */
public final class TimeNetwork {
  public static final int NONE = -1;

  public final ScaledProblem problem;

  /** How many schedules an activity keeps: the earliest, and the latest if criticality matters. */
  public final int lanes;

  /** Whether an activity must not be able to feign being critical, since that could pay. */
  public final boolean exactSlack;

  /** The deadline, or an earlier one that gives every choice the same objective. */
  public final long deadline;

  public final int nodes;

  /** The nodes in an order in which every link points forward. */
  public final int[] order;

  /** The node that starts at the makespan, or {@link #NONE} if that has no cost. */
  public final int makespanNode;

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
    makespanNode = builder.makespanNode;
    lastToFinish = builder.lastToFinish();
    variants = builder.variants.toArray(Variant[]::new);
    firstVariant = new int[nodes + 1];
    for (int v = 0; v < variants.length; v++) {
      firstVariant[variants[v].node() + 1] = v + 1;
    }
    rules = builder.rules.toArray(Rule[]::new);
    startRange = builder.startRanges.toArray(long[][]::new);
    rulesOf = rulesByNode();
    ticks = new Ticks(this);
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

  private int[][] rulesByNode() {
    List<List<Integer>> lists = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      lists.add(new ArrayList<>());
    }
    for (int r = 0; r < rules.length; r++) {
      lists.get(Port.node(rules[r].result())).add(r);
      for (int input : rules[r].inputs()) {
        lists.get(Port.node(input)).add(r);
      }
    }
    int[][] byNode = new int[nodes][];
    Arrays.setAll(byNode, node -> lists.get(node).stream().mapToInt(Integer::intValue).toArray());
    return byNode;
  }
}
