package dtctp.core.solving;

/** A reusable bag of deviations that sums its largest in linear time. */
public final class LargestSum {
  private final long[] values;
  private int size;
  private long threshold;

  public LargestSum(int capacity) {
    values = new long[capacity + 1];
  }

  public void clear() {
    size = 0;
  }

  /** Adds the value if {@code wanted} is 1, and not if it is 0. */
  public void addIf(int wanted, long value) {
    values[size] = value;
    size += wanted;
  }

  public int size() {
    return size;
  }

  /** The smallest value in the last {@link #sum}, or 0 if that ran out of values. */
  public long threshold() {
    return threshold;
  }

  /** The sum of the {@code count} largest values, or of all if there are fewer. */
  public long sum(int count) {
    if (count > size) {
      threshold = 0;
    } else if (count > 0) {
      select(count);
    }
    long sum = 0;
    for (int k = Math.min(count, size) - 1; k >= 0; k--) {
      sum += values[k];
    }
    return sum;
  }

  /** Quickselect. Neighbouring solutions have close thresholds, so the last is the first pivot. */
  private void select(int count) {
    int from = 0;
    int to = size;
    long pivot = threshold;
    while (true) {
      int above = gatherAbove(pivot, from, to);
      if (above >= count) {
        to = above;
      } else {
        from = gatherAbove(pivot - 1, above, to);
        if (from >= count) {
          threshold = pivot;
          return;
        }
      }
      pivot = values[(from + to) >>> 1];
    }
  }

  private int gatherAbove(long pivot, int from, int to) {
    int next = from;
    for (int k = from; k < to; k++) {
      long value = values[k];
      values[k] = values[next];
      values[next] = value;
      next += Branchless.less(pivot, value);
    }
    return next;
  }
}
