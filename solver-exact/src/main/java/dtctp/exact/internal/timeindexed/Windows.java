package dtctp.exact.internal.timeindexed;

import java.util.function.IntPredicate;

/**
 * The starts that each variant may still take. Lane 0 is the earliest schedule and lane 1 the
 * latest; arrays hold item i of a lane at {@code i * lanes + lane}.
 */
final class Windows {
  private static final int NEVER = Integer.MAX_VALUE / 2;

  /** A pass spends about this much longer on a time of a link than on a start of a variant. */
  private static final int LINK_WEIGHT = 3;

  final Grid grid;

  /** By variant, both ends included. */
  final int[] from;

  final int[] to;

  /** By activity, over its open variants. */
  final int[] firstStart;

  final int[] lastStart;
  final int[] firstFinish;
  final int[] lastFinish;

  private boolean changed;

  /** Every start that the deadline allows. */
  Windows(Grid grid) {
    this.grid = grid;
    from = new int[grid.duration.length];
    to = new int[from.length];
    for (int k = 0; k < to.length; k++) {
      to[k] = grid.horizon - grid.duration[k];
    }
    firstStart = new int[grid.points()];
    lastStart = new int[firstStart.length];
    firstFinish = new int[firstStart.length];
    lastFinish = new int[firstStart.length];
    propagate();
  }

  Windows(Windows other) {
    grid = other.grid;
    from = other.from.clone();
    to = other.to.clone();
    firstStart = other.firstStart.clone();
    lastStart = other.lastStart.clone();
    firstFinish = other.firstFinish.clone();
    lastFinish = other.lastFinish.clone();
  }

  boolean isOpen(int variant) {
    return from[variant * grid.lanes] <= to[variant * grid.lanes];
  }

  /** Whether any variant of the option is open. */
  boolean allows(int option) {
    for (int v = grid.firstOfOption(option); v < grid.firstOfOption(option + 1); v++) {
      if (isOpen(v)) {
        return true;
      }
    }
    return false;
  }

  /** Forbids the activity's other options. */
  void keep(int activity, IntPredicate kept) {
    for (int o = grid.options.first[activity]; o < grid.options.first[activity + 1]; o++) {
      if (!kept.test(o)) {
        forbid(o);
      }
    }
  }

  void keepStarts(int activity, int lane, int earliest, int latest) {
    for (int v = grid.firstOfActivity(activity); v < grid.firstOfActivity(activity + 1); v++) {
      restrict(v, lane, earliest, latest);
    }
  }

  void forbid(int option) {
    for (int v = grid.firstOfOption(option); v < grid.firstOfOption(option + 1); v++) {
      restrict(v, 0, NEVER, -NEVER);
    }
  }

  /** Keeps the variant's starts within these; {@link #propagate} draws the consequences. */
  void restrict(int variant, int lane, int earliest, int latest) {
    int k = variant * grid.lanes + lane;
    if (isOpen(variant) && (earliest > from[k] || latest < to[k])) {
      from[k] = Math.max(from[k], earliest);
      to[k] = Math.min(to[k], latest);
      changed = true;
    }
  }

  /** Makes all windows agree along the links; false if an activity is left without a variant. */
  boolean propagate() {
    int size = grid.links.size;
    for (int j = 0; j < size; j++) {
      if (!summarize(j)) {
        return false;
      }
    }
    do {
      changed = false;
      for (int k = 0; k < 2 * size; k++) {
        int j = k < size ? k : 2 * size - 1 - k;
        followLinks(j);
        if (!summarize(j)) {
          return false;
        }
      }
    } while (changed);
    return true;
  }

  /** What a pass over these windows costs, in a unit of a few nanoseconds. */
  long size() {
    long size = 0;
    for (int v = 0; v < grid.variants; v++) {
      for (int k = v * grid.lanes; k < (v + 1) * grid.lanes && isOpen(v); k++) {
        size += to[k] - from[k] + 1;
      }
    }
    for (int k = 0; k < firstStart.length; k++) {
      long times = lastFinish[k] - firstFinish[k] + 1L;
      size += LINK_WEIGHT * times * grid.links.outgoing[k / grid.lanes].length;
    }
    return size;
  }

  /** The earliest schedule never waits for nothing, and the latest never ends before it must. */
  private void followLinks(int j) {
    int lanes = grid.lanes;
    for (int lane = 0; lane < lanes; lane++) {
      int earliest = 0;
      int latest = lane == 0 ? 0 : grid.horizon;
      for (int i : grid.links.predecessors[j]) {
        earliest = Math.max(earliest, firstFinish[i * lanes + lane]);
        latest = Math.max(latest, lastFinish[i * lanes + lane]);
      }
      int latestEnd = grid.horizon;
      int earliestEnd = lane == 0 ? 0 : grid.horizon;
      for (int k : grid.links.successors[j]) {
        latestEnd = Math.min(latestEnd, lastStart[k * lanes + lane]);
        earliestEnd = Math.min(earliestEnd, firstStart[k * lanes + lane]);
      }
      for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
        int duration = grid.duration[v * lanes + lane];
        restrict(
            v,
            lane,
            Math.max(earliest, earliestEnd - duration),
            Math.min(latest, latestEnd - duration));
      }
    }
  }

  /** Brings the activity's ranges up to date with its variants; false if none is open. */
  private boolean summarize(int j) {
    int lanes = grid.lanes;
    for (int k = j * lanes; k < (j + 1) * lanes; k++) {
      firstStart[k] = firstFinish[k] = NEVER;
      lastStart[k] = lastFinish[k] = -NEVER;
    }
    for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
      if (lanes == 2) {
        restrict(v, 1, from[2 * v] + grid.slack(v), NEVER);
        boolean fits = from[2 * v + 1] <= to[2 * v + 1];
        restrict(v, 0, 0, fits ? to[2 * v + 1] - grid.slack(v) : -NEVER);
      }
      for (int lane = 0; lane < lanes && isOpen(v); lane++) {
        int k = j * lanes + lane;
        int own = v * lanes + lane;
        firstStart[k] = Math.min(firstStart[k], from[own]);
        lastStart[k] = Math.max(lastStart[k], to[own]);
        firstFinish[k] = Math.min(firstFinish[k], from[own] + grid.duration[own]);
        lastFinish[k] = Math.max(lastFinish[k], to[own] + grid.duration[own]);
      }
    }
    return firstStart[j * lanes] != NEVER;
  }
}
