package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Frontier.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** Branch and bound: each node is tightened, narrowed and split. */
final class Tree {
  /** The temperature, as a share of the node's gap spread over all activities and lanes. */
  private static final double HEAT = 0.15;

  /** The share of the gap that a stage must close for another to be better than a split. */
  private static final double WORTHWHILE = 0.3;

  private static final int ROUNDS = 10;

  /** A node that had to give up its position starts further from the top. */
  private static final int ROUNDS_FROM_ROOT = 3 * ROUNDS;

  private final Grid grid;
  private final Ascent ascent;
  private final Certifier certifier;
  private final Incumbent incumbent;
  private final Frontier frontier = new Frontier(Memory.STORED_BYTES);

  Tree(Sweep sweep, Incumbent incumbent) {
    this.grid = sweep.grid;
    this.ascent = new Ascent(sweep);
    this.certifier = new Certifier(sweep);
    this.incumbent = incumbent;
  }

  /** Takes on the root's choices that use one of the owners, or all if there are none. */
  void add(Subproblem root, int[] owners, long leastObjective) {
    frontier.add(root, new Frontier.Root(owners, root.position), leastObjective);
  }

  /** A bound on the open nodes; the largest value if there are none. */
  long leastObjective() {
    return frontier.leastObjective();
  }

  /** Closes or splits one node. */
  void advance() {
    Node node = frontier.take();
    Subproblem problem = node.problem();
    if (node.leastObjective() >= incumbent.objective() || !keepsAnOwner(node)) {
      return;
    }
    Mixture mixture;
    long gap = Math.max(0, problem.ceiling(incumbent.objective()) - problem.bound);
    do {
      // A split gains less than an activity's cost, so more smoothing than that would hide it.
      double reach = Math.min(gap, problem.bound / grid.links.size) + grid.ticks.near(1);
      problem.temperature = HEAT * reach / grid.points();
      // Rates stay as they are: starts were dropped on the strength of them.
      int rounds = problem.displaced ? ROUNDS_FROM_ROOT : ROUNDS;
      mixture = ascent.run(problem, rounds, problem.temperature, Sweep.Kind.PLAIN);
      incumbent.round(mixture.ofOptions());
      long ceiling = problem.ceiling(incumbent.objective());
      if (!certifier.narrow(problem, ceiling) || !keepsAnOwner(node)) {
        return;
      }
      gap = ceiling - problem.bound;
    } while (problem.gain > WORTHWHILE * gap);
    branch(node, mixture);
  }

  private void branch(Node node, Mixture mixture) {
    double[] likelihood = mixture.ofOptions();
    Split byOption = OptionSplits.best(node.problem(), likelihood);
    if (byOption == null) {
      incumbent.round(likelihood);
      return;
    }
    Split split = Objects.requireNonNullElse(StartSplits.best(node.problem(), mixture), byOption);
    for (Consumer<Windows> side : List.of(split.unlikely(), split.likely())) {
      Subproblem child = node.problem().copy();
      side.accept(child.windows);
      frontier.add(child, node.root(), node.leastObjective());
    }
  }

  /** Propagates the windows. If just one owner is left, its activity must take it. */
  private boolean keepsAnOwner(Node node) {
    Windows windows = node.problem().windows;
    int[] open = Arrays.stream(node.root().owners()).filter(windows::allows).toArray();
    if (open.length == 1) {
      windows.keep(grid.options.activity[open[0]], option -> option == open[0]);
    }
    return (open.length > 0 || node.root().owners().length == 0) && windows.propagate();
  }
}
