package dtctp.exact.internal.timeindexed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Bounds all thresholds on one grid, by solving at a few of them and mixing their tolls. */
final class Anchors {
  /** Flows cost far less than stages, and a few of them put a floor under every threshold. */
  private static final int FLOWS = 4;

  /** A stage is not worth running if it promises less than both of these. */
  private static final double SHARE_OF_GAP = 0.15;

  private final double shareOfObjective;

  private final Sweep sweep;
  private final Starts starts;
  private final Thresholds thresholds;
  private final Incumbent incumbent;
  private final TreeMap<Long, Anchor> anchors = new TreeMap<>();
  private int flowsLeft;

  /** Gets a first bound from a first anchor, which resumes a coarser grid's if there is one. */
  Anchors(
      Sweep sweep,
      Thresholds thresholds,
      Incumbent incumbent,
      double shareOfObjective,
      @Nullable Subproblem coarser) {
    this.sweep = sweep;
    this.starts = new Starts(sweep.grid, incumbent);
    this.thresholds = thresholds;
    this.incumbent = incumbent;
    this.shareOfObjective = shareOfObjective;
    if (coarser != null) {
      improve(starts.from(coarser));
    } else if (starts.needsFlow()) {
      flowsLeft = sweep.grid.step > 1 ? FLOWS : 1;
      addByFlow(incumbent.threshold(), sweep.grid.lanes == 1);
    } else {
      improve(starts.cold(thresholds.values[thresholds.nearest(incumbent.threshold())]));
    }
  }

  /** Works on the weakest threshold; if this grid can do no more for it, returns its anchor. */
  @Nullable Subproblem advance() {
    int k = thresholds.weakest();
    Anchor anchor = anchors.get(thresholds.values[k]);
    if (anchor != null && promise(anchor) == 0) {
      return anchor.problem;
    }
    if (anchor == null && flowsLeft > 0) {
      addByFlow(thresholds.values[k], false);
    } else {
      improve(
          anchor == null
              ? neighbourOrNew(thresholds.values[k], thresholds.leastObjective(k))
              : anchor);
    }
    return null;
  }

  /** A neighbour, if its next stage may do more for this threshold than an anchor of its own. */
  private Anchor neighbourOrNew(long threshold, long bound) {
    List<Anchor> neighbours = neighbours(threshold);
    Anchor lagging = null;
    long most = 0;
    for (Anchor anchor : neighbours) {
      long promise = sweep.grid.ticks.toCost(promise(anchor));
      long net = promise - (anchor.problem.leastObjective() - bound);
      if (promise > 0 && net > most) {
        most = net;
        lagging = anchor;
      }
    }
    if (lagging != null) {
      return lagging;
    }
    Subproblem best = byBound().get(0);
    long objective = incumbent.objective();
    long loss =
        Math.max(Math.min(best.leastObjective(), objective) - bound, (objective - bound) / 8);
    Subproblem other = neighbours.size() > 1 ? neighbours.get(1).problem : null;
    return starts.near(threshold, neighbours.get(0).problem, other, loss, 2 * best.temperature);
  }

  private List<Anchor> neighbours(long threshold) {
    List<Anchor> neighbours = new ArrayList<>();
    anchors.headMap(threshold, false).descendingMap().values().stream()
        .limit(1)
        .forEach(neighbours::add);
    anchors.tailMap(threshold, false).values().stream().limit(1).forEach(neighbours::add);
    return neighbours;
  }

  /** Near a proof, the tree does better than more stages; far from one, small gains still count. */
  private long promise(Anchor anchor) {
    long objective = incumbent.objective();
    long gap = Math.max(0, objective - byBound().get(0).leastObjective()) + 1;
    double worthwhile = Math.min(SHARE_OF_GAP * gap, shareOfObjective * (objective + 1));
    return anchor.promise(objective, (long) sweep.grid.ticks.near(worthwhile));
  }

  private List<Subproblem> byBound() {
    return anchors.values().stream()
        .map(anchor -> anchor.problem)
        .sorted(Comparator.comparingLong(Subproblem::leastObjective))
        .toList();
  }

  private void addByFlow(long threshold, boolean roaming) {
    flowsLeft--;
    Flow flow =
        new Flow(sweep.grid.options, threshold, roaming, incumbent.objective(), sweep.meter);
    Anchor anchor = starts.from(flow, thresholds.values[thresholds.nearest(flow.threshold())]);
    anchor.certify(new Certifier(sweep));
    record(anchor);
  }

  private void improve(Anchor anchor) {
    incumbent.round(anchor.improve(new Ascent(sweep), new Certifier(sweep)));
    record(anchor);
  }

  /** Keeps the anchor, and raises the thresholds' bounds as far as its neighbours. */
  private void record(Anchor anchor) {
    long threshold = anchor.problem.threshold;
    anchors.put(threshold, anchor);
    int k = thresholds.nearest(threshold);
    long[] toll = anchor.toll();
    var below = anchors.lowerEntry(threshold);
    var above = anchors.higherEntry(threshold);
    thresholds.raise(k, k, toll, toll);
    if (below == null) {
      thresholds.raise(0, k, toll, toll);
    } else {
      thresholds.raise(thresholds.nearest(below.getKey()), k, below.getValue().toll(), toll);
    }
    if (above == null) {
      thresholds.raise(k, thresholds.values.length - 1, toll, toll);
    } else {
      thresholds.raise(k, thresholds.nearest(above.getKey()), toll, above.getValue().toll());
    }
    // Far anchors are needed for their tolls only; any position will do should they be resumed.
    List<Subproblem> all = byBound();
    long room = Math.max(2, Memory.STORED_BYTES / (2 * anchor.problem.position.bytes()));
    all.stream().skip(room).forEach(far -> far.restartAt(all.get(0).position));
  }
}
