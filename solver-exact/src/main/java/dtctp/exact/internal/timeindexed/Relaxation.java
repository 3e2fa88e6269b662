package dtctp.exact.internal.timeindexed;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The lower bound's progress: anchors on ever finer grids, and on the finest a tree as well. */
final class Relaxation {
  /**
   * Shares of the objective: an anchor that promises less goes to the tree, or to the next grid.
   */
  private static final double SETTLED = 0.0003;

  private static final double ROUGHLY_SETTLED = 0.005;

  private final Options options;
  private final Incumbent incumbent;
  private final Meter meter;
  private final Thresholds thresholds;
  private final Deque<Long> steps;
  private @Nullable Anchors anchors;
  private @Nullable Tree tree;

  Relaxation(Options options, Incumbent incumbent, Meter meter) {
    this.options = options;
    this.incumbent = incumbent;
    this.meter = meter;
    this.thresholds = new Thresholds(options);
    this.steps = new ArrayDeque<>(Steps.of(options));
  }

  /** No choice costs less. */
  long leastObjective() {
    long open = tree == null ? Long.MAX_VALUE : tree.leastObjective();
    return Math.min(
        incumbent.objective(), Math.min(open, thresholds.leastObjective(thresholds.weakest())));
  }

  /** Does one step of work on whatever holds the bound down. */
  void advance() {
    int k = thresholds.weakest();
    if (anchors == null || tree == null) {
      refine(null);
    } else if (tree.leastObjective() <= thresholds.leastObjective(k)) {
      tree.advance();
    } else {
      Subproblem settled = anchors.advance();
      if (settled != null && steps.isEmpty()) {
        tree.add(settled.copy(), thresholds.owners(k), thresholds.leastObjective(k));
        thresholds.handOver(k);
      } else if (settled != null) {
        refine(settled);
      }
    }
  }

  private void refine(@Nullable Subproblem coarser) {
    Sweep sweep = new Sweep(new Grid(options, steps.remove()), meter);
    tree = new Tree(sweep, incumbent);
    anchors =
        new Anchors(
            sweep, thresholds, incumbent, steps.isEmpty() ? SETTLED : ROUGHLY_SETTLED, coarser);
  }
}
