package dtctp.milp.internal.monotone;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Bounds all thresholds by solving the relaxation at a few of them and mixing what they give. */
final class Anchors {
  private static final double HEAT = 0.15;
  private static final double SETTLED = 0.03;
  private static final int ROUNDS = 20;
  private static final long MOST_CELLS = 40_000_000;

  private static final class Anchor {
    final Subproblem problem;
    long[] toll = {};
    int stages;

    Anchor(Subproblem problem) {
      this.problem = problem;
    }
  }

  private final Windows windows;
  private final Grid grid;
  private final Ascent ascent;
  private final Incumbent incumbent;
  private final Thresholds thresholds;
  private final TreeMap<Integer, Anchor> anchors = new TreeMap<>();

  Anchors(Windows windows, Ascent ascent, Incumbent incumbent) {
    this.windows = windows;
    this.grid = windows.grid;
    this.ascent = ascent;
    this.incumbent = incumbent;
    this.thresholds = new Thresholds(windows);
  }

  /** A bound on the thresholds that have not gone to the tree. */
  long leastObjective() {
    return thresholds.leastObjective(thresholds.weakest());
  }

  /** The anchor with the lowest bound. */
  Subproblem mostPromising() {
    return anchors.values().stream()
        .map(anchor -> anchor.problem)
        .min(java.util.Comparator.comparingLong(Subproblem::leastObjective))
        .orElseThrow();
  }

  /** Works on the weakest threshold, or gives it to the tree if only branching can help it. */
  void advance(Tree tree) {
    if (anchors.isEmpty()) {
      int first = thresholds.nearest(incumbent.threshold());
      add(first);
      for (int stage = 0; stage < 2 && !ascent.isOver(); stage++) {
        improve(first);
      }
      return;
    }
    int k = thresholds.weakest();
    Anchor anchor = anchors.get(k);
    if (anchor == null) {
      Integer lagging = laggingNeighbour(k);
      if (lagging == null) {
        add(k);
      } else {
        improve(lagging);
      }
    } else if (isSettled(anchor)) {
      tree.add(anchor.problem.copy(), thresholds.owners(k), thresholds.leastObjective(k));
      thresholds.handOver(k);
    } else {
      improve(k);
    }
  }

  /** A neighbouring anchor whose next round may do more for this threshold than its own anchor. */
  private @Nullable Integer laggingNeighbour(int k) {
    Integer lagging = null;
    long most = 0;
    for (Integer at : new Integer[] {anchors.floorKey(k), anchors.ceilingKey(k)}) {
      Anchor anchor = at == null ? null : anchors.get(at);
      if (anchor != null && !isSettled(anchor)) {
        long loss = anchor.problem.leastObjective() - thresholds.leastObjective(k);
        long promise = grid.costAtLeast(anchor.problem.gain) - loss;
        if (promise > most) {
          most = promise;
          lagging = at;
        }
      }
    }
    return lagging;
  }

  private boolean isSettled(Anchor anchor) {
    return anchor.stages > 1 && anchor.problem.gain <= SETTLED * Math.max(0, gap(anchor.problem))
        || gap(anchor.problem) < 0;
  }

  private long gap(Subproblem problem) {
    return problem.ceiling(incumbent.objective()) - problem.bound;
  }

  private void add(int k) {
    long threshold = thresholds.values[k];
    Windows open = new Windows(windows);
    for (int o = 0; o < grid.options.count; o++) {
      if (grid.options.isNeedless(o, threshold)) {
        open.close(o);
      }
    }
    Subproblem problem = new Subproblem(threshold, grid.ticksAt(threshold), open, warmStart(k));
    if (!anchors.isEmpty()) {
      problem.bound = problem.ceiling(thresholds.leastObjective(k) + 1);
      problem.bound = 0;
      problem.temperature =
          HEAT
              * grid.toTicks(incumbent.objective() - thresholds.leastObjective(k))
              / (grid.links.size * grid.lanes);
    } else {
      problem.temperature =
          0.004 * grid.toTicks(incumbent.objective()) / (grid.links.size * grid.lanes);
    }
    anchors.put(k, new Anchor(problem));
    improve(k);
  }

  private Messages warmStart(int k) {
    Map.Entry<Integer, Anchor> below = anchors.floorEntry(k);
    Map.Entry<Integer, Anchor> above = anchors.ceilingEntry(k);
    if (below == null || above == null) {
      Map.Entry<Integer, Anchor> only = below == null ? above : below;
      return only == null ? new Messages(windows, false) : only.getValue().problem.messages;
    }
    Subproblem left = below.getValue().problem;
    Subproblem right = above.getValue().problem;
    double weight =
        (double) (thresholds.values[k] - left.threshold) / (right.threshold - left.threshold);
    Messages mixed = left.messages.on(windows);
    for (int c = 0; c < mixed.values.length; c++) {
      mixed.values[c] += (long) (weight * (right.messages.values[c] - mixed.values[c]));
    }
    return mixed;
  }

  private void improve(int k) {
    Anchor anchor = java.util.Objects.requireNonNull(anchors.get(k));
    Subproblem problem = anchor.problem;
    if (anchor.stages++ > 0) {
      problem.temperature =
          Math.min(
              problem.temperature * 0.6,
              HEAT
                  * (Math.max(0, gap(problem)) + grid.toTicks(1))
                  / (grid.links.size * grid.lanes));
    }
    incumbent.round(ascent.smooth(problem, ROUNDS));
    long[] toll = ascent.certify(problem);
    for (int o = 0; o < toll.length; o++) {
      if (problem.windows.isOpen(o)) {
        toll[o] -= problem.ticks[o];
      } else if (windows.isOpen(o)) {
        toll[o] = toll[o - 1];
      }
    }
    anchor.toll = toll;
    if (anchor.stages == 1) problem.gain = Math.min(problem.gain, Math.max(0, gap(problem)) / 4);
    long enough = incumbent.objective();
    Map.Entry<Integer, Anchor> below = anchors.lowerEntry(k);
    Map.Entry<Integer, Anchor> above = anchors.higherEntry(k);
    thresholds.raise(
        below == null ? 0 : below.getKey(),
        k,
        below == null ? toll : below.getValue().toll,
        toll,
        enough);
    thresholds.raise(
        k,
        above == null ? thresholds.values.length - 1 : above.getKey(),
        toll,
        above == null ? toll : above.getValue().toll,
        enough);
  }
}
