package dtctp.milp.internal.monotone;

/**
 * The starts that each option may still take, in each lane. Lane 0 is the earliest schedule and
 * lane 1 the latest; arrays hold item i of a lane at {@code i * lanes + lane}.
 */
final class Windows {
  private static final int NEVER = Integer.MAX_VALUE / 2;

  final Grid grid;

  /** By option, both ends included. */
  final int[] from;

  final int[] to;

  /** By activity, over its open options. */
  final int[] firstStart;

  final int[] lastStart;
  final int[] firstFinish;
  final int[] lastFinish;

  private boolean changed;

  /** Every start that the deadline allows. */
  Windows(Grid grid) {
    this.grid = grid;
    int lanes = grid.lanes;
    from = new int[grid.options.count * lanes];
    to = new int[from.length];
    for (int k = 0; k < to.length; k++) {
      to[k] = grid.horizon - grid.duration[k / lanes];
    }
    firstStart = new int[grid.links.size * lanes];
    lastStart = new int[firstStart.length];
    firstFinish = new int[firstStart.length];
    lastFinish = new int[firstStart.length];
    for (int j = 0; j < grid.links.size; j++) {
      summarize(j);
    }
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

  boolean isOpen(int option) {
    return from[option * grid.lanes] <= to[option * grid.lanes];
  }

  void close(int option) {
    restrict(option, 0, NEVER, -NEVER);
  }

  /**
   * Keeps the option's starts within these. Follow with {@link #summarize} or {@link #propagate}.
   */
  void restrict(int option, int lane, int earliest, int latest) {
    int k = option * grid.lanes + lane;
    if (isOpen(option) && (earliest > from[k] || latest < to[k])) {
      from[k] = Math.max(from[k], earliest);
      to[k] = Math.min(to[k], latest);
      changed = true;
    }
  }

  /** Draws all consequences of the links; false if an activity is left without an option. */
  boolean propagate() {
    int size = grid.links.size;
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
      for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
        int duration = grid.duration[o];
        restrict(
            o,
            lane,
            Math.max(earliest, earliestEnd - duration),
            Math.min(latest, latestEnd - duration));
      }
    }
  }

  /** Brings the activity's ranges up to date with its options; false if none is open. */
  boolean summarize(int j) {
    int lanes = grid.lanes;
    for (int k = j * lanes; k < (j + 1) * lanes; k++) {
      firstStart[k] = firstFinish[k] = NEVER;
      lastStart[k] = lastFinish[k] = -NEVER;
    }
    for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
      if (lanes == 2) {
        restrict(o, 0, 0, to[2 * o + 1] - grid.slack[o]);
        restrict(o, 1, from[2 * o] + grid.slack[o], NEVER);
        if (from[2 * o + 1] > to[2 * o + 1]) {
          close(o);
        }
      }
      for (int lane = 0; lane < lanes && isOpen(o); lane++) {
        int k = j * lanes + lane;
        firstStart[k] = Math.min(firstStart[k], from[o * lanes + lane]);
        lastStart[k] = Math.max(lastStart[k], to[o * lanes + lane]);
        firstFinish[k] = Math.min(firstFinish[k], from[o * lanes + lane] + grid.duration[o]);
        lastFinish[k] = Math.max(lastFinish[k], to[o * lanes + lane] + grid.duration[o]);
      }
    }
    return firstStart[j * lanes] != NEVER;
  }

  /** The number of open starts, over all options and lanes. */
  long states() {
    long states = 0;
    for (int k = 0; k < from.length; k++) {
      states += isOpen(k / grid.lanes) ? to[k] - from[k] + 1 : 0;
    }
    return states;
  }
}
