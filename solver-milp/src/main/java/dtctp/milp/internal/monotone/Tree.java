package dtctp.milp.internal.monotone;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.PriorityQueue;

/** Branch and bound: best bound first, and depth first while its memory is full. */
final class Tree {
  private static final double HEAT = 0.15;
  private static final double WORTHWHILE = 0.15;
  private static final int ROUNDS = 12;
  private static final long MOST_BYTES = 256L << 20;

  private record Node(
      Subproblem problem, int[] owners, long leastObjective, long order, long bytes) {}

  private final Grid grid;
  private final Ascent ascent;
  private final Incumbent incumbent;
  private final PriorityQueue<Node> queue =
      new PriorityQueue<>(
          Comparator.comparingLong(Node::leastObjective).thenComparingLong(node -> -node.order));
  private final Deque<Node> stack = new ArrayDeque<>();
  private long bytes;
  long added;

  Tree(Grid grid, Ascent ascent, Incumbent incumbent) {
    this.grid = grid;
    this.ascent = ascent;
    this.incumbent = incumbent;
  }

  /** Takes on the subproblem's choices that use one of the owners, or all if there are none. */
  void add(Subproblem problem, int[] owners, long leastObjective) {
    long size = 4L * problem.messages.values.length + 32L * problem.windows.from.length;
    Node node =
        new Node(
            problem, owners, Math.max(leastObjective, problem.leastObjective()), added++, size);
    bytes += size;
    if (bytes > MOST_BYTES) {
      stack.push(node);
    } else {
      queue.add(node);
    }
  }

  boolean isEmpty() {
    return queue.isEmpty() && stack.isEmpty();
  }

  long leastObjective() {
    long least = queue.isEmpty() ? Long.MAX_VALUE : queue.element().leastObjective;
    for (Node node : stack) {
      least = Math.min(least, node.leastObjective);
    }
    return least;
  }

  /** Closes or splits one node. */
  void advance() {
    Node node = stack.isEmpty() ? queue.remove() : stack.pop();
    bytes -= node.bytes;
    Subproblem problem = node.problem;
    if (node.leastObjective >= incumbent.objective() || !keepsAnOwner(node)) {
      return;
    }
    double[] likelihood;
    long gap = problem.ceiling(incumbent.objective()) - problem.bound;
    do {
      problem.temperature = HEAT * (gap + grid.toTicks(1)) / (grid.links.size * grid.lanes);
      likelihood = ascent.smooth(problem, ROUNDS);
      incumbent.round(likelihood);
      long ceiling = problem.ceiling(incumbent.objective());
      if (!ascent.narrow(problem, ceiling) || !keepsAnOwner(node)) {
        return;
      }
      gap = ceiling - problem.bound;
    } while (problem.gain > WORTHWHILE * gap && !ascent.isOver());
    Split split = Split.best(problem, likelihood);
    if (split == null) {
      incumbent.round(onlyChoice(problem.windows));
      return;
    }
    for (boolean side : new boolean[] {!split.likelySide(), split.likelySide()}) {
      Subproblem child = problem.copy();
      split.keep(side, child.windows);
      add(child, node.owners, node.leastObjective);
    }
  }

  private double[] onlyChoice(Windows windows) {
    double[] likelihood = new double[grid.options.count];
    java.util.Arrays.setAll(likelihood, o -> windows.isOpen(o) ? 1 : 0);
    return likelihood;
  }

  /** Propagates the windows. If one owner is left, its activity must take it. */
  private boolean keepsAnOwner(Node node) {
    Windows windows = node.problem.windows;
    int[] open = java.util.Arrays.stream(node.owners).filter(windows::isOpen).toArray();
    if (open.length == 1) {
      int j = grid.options.activity[open[0]];
      for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
        if (o != open[0]) {
          windows.close(o);
        }
      }
    }
    return (open.length > 0 || node.owners.length == 0) && windows.propagate();
  }
}
