package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;

/** The sum of the staircases on one side of an activity: what its neighbours cost by a time. */
final class StaircaseSum {
  static final int INDEX_BITS = 9;
  private static final int MOST_POINTS = 1 << INDEX_BITS;
  private static final int FIRST_CAPACITY = 128;

  long[] time = new long[FIRST_CAPACITY];
  long[] cost = new long[FIRST_CAPACITY];
  int size;

  private long[] nextTime = new long[FIRST_CAPACITY];
  private long[] nextCost = new long[FIRST_CAPACITY];
  private long limit;
  private long current;

  /** Starts at no cost from {@code earliest} to {@code limit}; {@code current} stays reachable. */
  void reset(long earliest, long limit, long current) {
    this.limit = limit;
    this.current = current;
    time[0] = earliest;
    cost[0] = 0;
    size = earliest <= limit ? 1 : 0;
  }

  void add(Staircases runs, int from, int to) {
    if (size == 0 || from == to) {
      size = 0;
      return;
    }
    if (nextTime.length <= size + to - from) {
      nextTime = new long[2 * (size + to - from)];
      nextCost = new long[nextTime.length];
    }
    long[] ownTime = time;
    long[] ownCost = cost;
    long[] runTime = runs.time;
    long[] runCost = runs.cost;
    long now = Branchless.max(ownTime[0], runTime[from]);
    long end = limit + 1;
    // Sentinels end both walks; the run's goes on a point of the next run, so it is put back.
    long covered = runTime[to];
    runTime[to] = end;
    ownTime[size] = end;
    int count = 0;
    if (now < end) {
      int own = 0;
      int run = from;
      while (ownTime[own + 1] <= now) {
        own++;
      }
      while (runTime[run + 1] <= now) {
        run++;
      }
      while (now < end) {
        nextTime[count] = now;
        nextCost[count++] = ownCost[own] + runCost[run];
        long ownNext = ownTime[own + 1];
        long runNext = runTime[run + 1];
        now = Branchless.min(ownNext, runNext);
        own += 1 - Branchless.less(runNext, ownNext);
        run += 1 - Branchless.less(ownNext, runNext);
      }
    }
    runTime[to] = covered;
    time = nextTime;
    cost = nextCost;
    nextTime = ownTime;
    nextCost = ownCost;
    size = count;
    while (size > MOST_POINTS) {
      thin();
    }
  }

  /** The last point that is not after {@code limit}, looking upward from {@code point}. */
  int riseTo(long limit, int point) {
    while (point + 1 < size && time[point + 1] <= limit) {
      point++;
    }
    return point;
  }

  /** The same, looking downward; the first point must not be after the limit. */
  int fallTo(long limit, int point) {
    while (time[point] > limit) {
      point--;
    }
    return point;
  }

  /** When the cost next falls; beyond any schedule after the last point. */
  long timeAfter(int point) {
    return point + 1 < size ? time[point + 1] : Long.MAX_VALUE / 2;
  }

  /** Drops every second point, but not the one that the current solution stands on. */
  private void thin() {
    int kept = 0;
    for (int k = 0; k < size; k++) {
      if (k % 2 == 0 || (time[k] <= current && (k + 1 == size || time[k + 1] > current))) {
        time[kept] = time[k];
        cost[kept++] = cost[k];
      }
    }
    size = kept;
  }
}
