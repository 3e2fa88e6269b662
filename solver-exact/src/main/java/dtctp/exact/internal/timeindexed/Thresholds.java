package dtctp.exact.internal.timeindexed;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * The values that a choice's threshold can have, each with a lower bound on the choices that have
 * it. A choice's threshold is the largest deviation that it does not pay, or zero.
 *
 * <p>Bounds come from <i>tolls</i>: by option, ticks whose sum over any choice that meets the
 * deadline is at most its indirect cost. Zero is a toll, and so is any mixture of two tolls.
 */
final class Thresholds {
  /** A range is bounded in blocks, at least this many, and more while they cost little. */
  private static final int FEWEST_BLOCKS = 16;

  private static final int OPTIONS_PRICED = 2_000_000;
  private static final int WEIGHT_BITS = 10;

  /** Ascending. */
  final long[] values;

  private final Options options;
  private final Ticks ticks;
  private final long[] leastObjective;

  Thresholds(Options options) {
    this.options = options;
    this.ticks = new Ticks(options);
    long[] lows = new long[options.links.size];
    long[] highs = new long[options.links.size];
    Arrays.fill(lows, Long.MAX_VALUE);
    for (int o = 0; o < options.count; o++) {
      int j = options.activity[o];
      lows[j] = Math.min(lows[j], options.deviation[o]);
      highs[j] = Math.max(highs[j], options.deviation[o]);
    }
    long low = firstUnpaid(lows, options.problem.gamma);
    long high = firstUnpaid(highs, options.problem.gamma);
    values =
        LongStream.concat(LongStream.of(0), Arrays.stream(options.deviation))
            .filter(z -> low <= z && z <= high)
            .sorted()
            .distinct()
            .toArray();
    leastObjective = new long[values.length];
    long[] none = new long[options.count];
    raise(0, values.length - 1, none, none);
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

  /** The tree answers for this threshold from now on. */
  void handOver(int k) {
    leastObjective[k] = Long.MAX_VALUE;
  }

  /** A choice with this threshold takes one of these options; none is needed for zero. */
  int[] owners(int k) {
    return IntStream.range(0, options.count).filter(o -> isOwner(o, values[k])).toArray();
  }

  /** Raises a range's bounds with a toll that shifts from the left one to the right one. */
  void raise(int from, int to, long[] left, long[] right) {
    int blocks = Math.max(FEWEST_BLOCKS, OPTIONS_PRICED / options.count);
    int width = 1 + (to - from) / blocks;
    double scale = (double) (1 << WEIGHT_BITS) / Math.max(1, values[to] - values[from]);
    for (int first = from; first <= to; first += width) {
      int last = Math.min(to, first + width - 1);
      long bound = Long.MAX_VALUE;
      for (int end = first; end <= last; end += Math.max(1, last - first)) {
        int weight = (int) (scale * (values[end] - values[from]));
        bound =
            Math.min(
                bound, boundAtEnd(values[end], values[first], values[last], left, right, weight));
      }
      for (int k = first; k <= last; k++) {
        leastObjective[k] = Math.max(leastObjective[k], bound);
      }
    }
  }

  /**
   * Over a block, an option pays either all of {@code deviation - threshold} or nothing, whichever
   * is right in the middle. That is linear, so the bound is concave and least at an end.
   */
  private long boundAtEnd(long end, long first, long last, long[] left, long[] right, int weight) {
    long middle = (first + last) / 2;
    long sum = 0;
    long forOwner = first == last && end > 0 ? Belief.INFINITE : 0;
    for (int j = 0; j < options.links.size; j++) {
      long least = Belief.INFINITE;
      long leastOwner = 2 * Belief.INFINITE;
      for (int o = options.first[j]; o < options.first[j + 1]; o++) {
        long paid = options.deviation[o] > middle ? options.deviation[o] - end : 0;
        long price =
            ticks.of(options.cost[o] + paid)
                + (left[o] >> WEIGHT_BITS) * ((1 << WEIGHT_BITS) - weight)
                + (right[o] >> WEIGHT_BITS) * weight;
        least = Math.min(least, price);
        leastOwner = isOwner(o, end) ? Math.min(leastOwner, price) : leastOwner;
      }
      sum += least;
      forOwner = Math.min(forOwner, leastOwner - least);
    }
    long bound = sum + forOwner;
    return bound < 0 ? 0 : ticks.toCost(bound) + options.problem.gamma * end;
  }

  private boolean isOwner(int option, long threshold) {
    return threshold > 0 && options.deviation[option] == threshold;
  }
}
