package dtctp.milp.internal.monotone;

import dtctp.milp.internal.monotone.Subproblem.Position;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Bounds all thresholds on one grid, by solving at a few of them and mixing their tolls. */
final class Anchors {
  /** Starting temperatures, as shares of a cost spread over all activities and lanes. */
  private static final double HEAT_OF_OBJECTIVE = 0.003;

  private static final double HEAT_OF_LOSS = 0.15;
  private static final double HEAT_OF_BLUR = 10;
  private static final double REHEATING = 2;

  /** A stage is not worth running if it promises less than both of these. */
  private static final double SHARE_OF_GAP = 0.15;

  private final double shareOfObjective;

  private final Windows windows;
  private final Grid grid;
  private final Thresholds thresholds;
  private final Incumbent incumbent;
  private final Ascent ascent;
  private final Certifier certifier;
  private final TreeMap<Integer, Anchor> anchors = new TreeMap<>();

  /** Runs the first stage of the first anchor, from the best of a coarser grid if there is one. */
  Anchors(
      Sweep sweep,
      Thresholds thresholds,
      Incumbent incumbent,
      double shareOfObjective,
      @Nullable Subproblem coarser) {
    this.shareOfObjective = shareOfObjective;
    this.grid = sweep.grid;
    this.windows = new Windows(grid);
    this.thresholds = thresholds;
    this.incumbent = incumbent;
    this.ascent = new Ascent(sweep);
    this.certifier = new Certifier(sweep);
    long[] rates = new long[grid.step > 1 ? grid.options.count * grid.lanes : 0];
    double temperature =
        HEAT_OF_OBJECTIVE * spread(incumbent.objective() + 1) * (1 + HEAT_OF_BLUR * grid.blur());
    if (coarser == null) {
      Position start = new Position(new Messages(windows, false), rates);
      add(thresholds.nearest(incumbent.threshold()), start, temperature);
    } else {
      Position start =
          new Position(coarser.position.backward().refined(coarser.windows, windows), rates);
      add(thresholds.nearest(coarser.threshold), start, temperature / 2);
    }
  }

  /** The anchor with the lowest bound. */
  private Subproblem best() {
    return byBound().get(0);
  }

  /** Works on the weakest threshold; if this grid can do no more for it, returns its anchor. */
  @Nullable Subproblem advance() {
    int k = thresholds.weakest();
    Anchor anchor = anchors.get(k);
    if (anchor != null && promise(anchor) == 0) {
      return anchor.problem;
    }
    Map.Entry<Integer, Anchor> lagging =
        anchor == null ? laggingNeighbour(k) : Map.entry(k, anchor);
    if (lagging != null) {
      improve(lagging.getKey(), lagging.getValue());
    } else {
      Subproblem best = best();
      long loss =
          Math.min(best.leastObjective(), incumbent.objective()) - thresholds.leastObjective(k);
      long gap = incumbent.objective() - thresholds.leastObjective(k);
      add(
          k,
          between(k),
          Math.max(REHEATING * best.temperature, HEAT_OF_LOSS * spread(Math.max(loss, gap / 8))));
    }
    return null;
  }

  /** A neighbouring anchor whose next stage may do more for this threshold than a new anchor. */
  private Map.@Nullable Entry<Integer, Anchor> laggingNeighbour(int k) {
    Map.Entry<Integer, Anchor> lagging = null;
    long most = 0;
    for (var entry : Arrays.asList(anchors.floorEntry(k), anchors.ceilingEntry(k))) {
      if (entry != null) {
        Anchor anchor = entry.getValue();
        long loss = anchor.problem.leastObjective() - thresholds.leastObjective(k);
        long promise = grid.ticks.toCost(promise(anchor));
        if (promise > 0 && promise - loss > most) {
          most = promise - loss;
          lagging = entry;
        }
      }
    }
    return lagging;
  }

  /** Near a proof, the tree does better than more stages; far from one, small gains still count. */
  private long promise(Anchor anchor) {
    long gap = Math.max(0, incumbent.objective() - best().leastObjective()) + 1;
    double worthwhile = Math.min(SHARE_OF_GAP * gap, shareOfObjective * incumbent.objective());
    return anchor.promise(incumbent.objective(), (long) grid.ticks.near(worthwhile));
  }

  private double spread(long cost) {
    return grid.ticks.near(Math.max(1, cost)) / grid.points();
  }

  private void add(int k, Position start, double temperature) {
    Anchor anchor = new Anchor(thresholds.values[k], windows, start, temperature);
    anchors.put(k, anchor);
    improve(k, anchor);
    // Far anchors are needed for their tolls only; any position will do should they be resumed.
    List<Subproblem> all = byBound();
    long room = Math.max(2, Memory.STORED_BYTES / (2 * start.bytes() + 1));
    all.stream().skip(room).forEach(far -> far.position = far.previous = all.get(0).position);
  }

  private List<Subproblem> byBound() {
    return anchors.values().stream()
        .map(anchor -> anchor.problem)
        .sorted(Comparator.comparingLong(Subproblem::leastObjective))
        .toList();
  }

  /** The positions of the neighbouring anchors, interpolated. */
  private Position between(int k) {
    Map.Entry<Integer, Anchor> below = anchors.floorEntry(k);
    Map.Entry<Integer, Anchor> above = anchors.ceilingEntry(k);
    if (below == null || above == null) {
      return (below == null ? anchors.firstEntry() : below).getValue().problem.position;
    }
    Subproblem left = below.getValue().problem;
    Subproblem right = above.getValue().problem;
    double weight =
        (double) (thresholds.values[k] - left.threshold) / (right.threshold - left.threshold);
    Position mixed = left.position.on(windows);
    long[] values = mixed.backward().values;
    for (int c = 0; c < values.length; c++) {
      values[c] += (long) (weight * (right.position.backward().values[c] - values[c]));
    }
    return mixed;
  }

  private void improve(int k, Anchor anchor) {
    incumbent.round(anchor.improve(ascent, certifier));
    long[] toll = anchor.toll();
    Map.Entry<Integer, Anchor> below = anchors.lowerEntry(k);
    Map.Entry<Integer, Anchor> above = anchors.higherEntry(k);
    thresholds.raise(k, k, toll, toll);
    if (below == null) {
      thresholds.raise(0, k, toll, toll);
    } else {
      thresholds.raise(below.getKey(), k, below.getValue().toll(), toll);
    }
    if (above == null) {
      thresholds.raise(k, thresholds.values.length - 1, toll, toll);
    } else {
      thresholds.raise(k, above.getKey(), toll, above.getValue().toll());
    }
  }
}
