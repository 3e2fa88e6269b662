package dtctp.ga.memetic;

import java.util.Arrays;

/**
 * Storage for staircases: runs of points in which time rises and cost falls. The cost at a time is
 * that of the last point not after it. The arrays grow in the first sweeps and are then reused.
 */
final class Staircases {
  long[] time = new long[1024];
  long[] cost = new long[1024];

  /** The mode behind each point, times two, plus its buffer level. */
  int[] decision = new int[1024];

  /** Where a link has mapped a point to another calendar, its time before that. */
  long[] unmapped = new long[1024];

  int size;

  void reserve(int more) {
    if (size + more > time.length) {
      int capacity = (size + more) * 3 / 2;
      time = Arrays.copyOf(time, capacity);
      cost = Arrays.copyOf(cost, capacity);
      unmapped = Arrays.copyOf(unmapped, capacity);
      decision = Arrays.copyOf(decision, capacity);
    }
  }

  /** The last point in a run that is not after {@code limit}; the first must not be. */
  int lastUpTo(long limit, int from, int to) {
    int at = to - 1;
    while (at > from && time[at] > limit) {
      at--;
    }
    return at;
  }
}
