package dtctp.milp.internal.monotone;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The values that a choice's threshold can have, each with a lower bound on the choices that have
 * it. A choice's threshold is the largest deviation that it does not pay, or zero.
 */
final class Thresholds {
  /** Ascending. */
  final long[] values;

  private final Grid grid;
  private final long[] leastObjective;

  /** By threshold, the options whose deviation it is. */
  private final int[][] owners;

  Thresholds(Windows windows) {
    this.grid = windows.grid;
    Options options = grid.options;
    long[] lows = new long[grid.links.size];
    long[] highs = new long[grid.links.size];
    Arrays.fill(lows, Long.MAX_VALUE);
    int[] open = IntStream.range(0, options.count).filter(windows::isOpen).toArray();
    for (int o : open) {
      int j = options.activity[o];
      lows[j] = Math.min(lows[j], options.deviation[o]);
      highs[j] = Math.max(highs[j], options.deviation[o]);
    }
    long low = firstUnpaid(lows, grid.problem.gamma);
    long high = firstUnpaid(highs, grid.problem.gamma);
    values =
        LongStream.concat(
                LongStream.of(0), Arrays.stream(open).mapToLong(o -> options.deviation[o]))
            .filter(z -> low <= z && z <= high)
            .sorted()
            .distinct()
            .toArray();
    leastObjective = new long[values.length];
    int[][] owned = new int[options.count][0];
    for (int o : open) {
      int k = Arrays.binarySearch(values, options.deviation[o]);
      if (k >= 0 && values[k] > 0) {
        owned[o] = new int[] {k};
      }
    }
    owners = new int[values.length][];
    int[] count = new int[values.length];
    for (int[] ks : owned) for (int k : ks) count[k]++;
    Arrays.setAll(owners, k -> new int[count[k]]);
    for (int o : open) for (int k : owned[o]) owners[k][--count[k]] = o;
  }

  /** The largest deviation after the gamma largest, or zero. */
  static long firstUnpaid(long[] deviations, int gamma) {
    long[] sorted = deviations.clone();
    Arrays.sort(sorted);
    return gamma < sorted.length ? sorted[sorted.length - 1 - gamma] : 0;
  }

  int nearest(long threshold) {
    int k = Arrays.binarySearch(values, threshold);
    return k >= 0 ? k : Math.min(values.length - 1, -k - 1);
  }

  /** The threshold with the lowest bound. */
  int weakest() {
    int weakest = 0;
    for (int k = 1; k < values.length; k++) {
      if (leastObjective[k] < leastObjective[weakest]) {
        weakest = k;
      }
    }
    return weakest;
  }

  long leastObjective(int k) {
    return leastObjective[k];
  }

  /** Someone else answers for this threshold from now on. */
  void handOver(int k) {
    leastObjective[k] = Long.MAX_VALUE;
  }

  /** A choice with this threshold takes one of these options, unless there are none. */
  int[] owners(int k) {
    return owners[k];
  }

  /**
   * Raises the bounds of a range of thresholds from two tolls: by option, ticks that add up, over
   * any choice, to no more than its costs that do not depend on the threshold. Any mixture of two
   * tolls is a toll; the left one counts fully at {@code from}, the right one at {@code to}.
   */
  void raise(int from, int to, long[] left, long[] right, long enough) {
    Options options = grid.options;
    long[] least = new long[grid.links.size];
    for (int k = from; k <= to; k++) {
      long threshold = values[k];
      if (leastObjective[k] >= enough) {
        continue;
      }
      int weight =
          from == to ? 0 : (int) (256.0 * (threshold - values[from]) / (values[to] - values[from]));
      Arrays.fill(least, Belief.INFINITE);
      for (int o = 0; o < options.count; o++) {
        int j = options.activity[o];
        least[j] = Math.min(least[j], price(o, threshold, left, right, weight));
      }
      long extra = owners[k].length == 0 ? 0 : Belief.INFINITE;
      for (int o : owners[k]) {
        extra =
            Math.min(extra, price(o, threshold, left, right, weight) - least[options.activity[o]]);
      }
      long bound = grid.costAtLeast(Arrays.stream(least).sum() + extra);
      leastObjective[k] = Math.max(leastObjective[k], bound + grid.problem.gamma * threshold);
    }
  }

  private long price(int option, long threshold, long[] left, long[] right, int weight) {
    long mixed = (left[option] >> 8) * (256 - weight) + (right[option] >> 8) * weight;
    return mixed + grid.toTicks(grid.options.costAt(option, threshold));
  }
}
