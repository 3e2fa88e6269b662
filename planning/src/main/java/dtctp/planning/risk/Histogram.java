package dtctp.planning.risk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The distribution of some drawn values.
 *
 * @param counts how many fall in each of equal bins, from {@code least} to {@code most}
 */
public record Histogram(
    double mean,
    double p50,
    double p80,
    double p95,
    double least,
    double most,
    List<Integer> counts) {
  private static final int BINS = 40;

  public static Histogram of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int size = sorted.length;
    double range = sorted[size - 1] - sorted[0];
    int[] counts = new int[BINS];
    for (double value : sorted) {
      counts[range == 0 ? 0 : Math.min(BINS - 1, (int) (BINS * (value - sorted[0]) / range))]++;
    }
    return new Histogram(
        Arrays.stream(sorted).average().orElseThrow(),
        sorted[rank(size, 0.5)],
        sorted[rank(size, 0.8)],
        sorted[rank(size, 0.95)],
        sorted[0],
        sorted[size - 1],
        Arrays.stream(counts).boxed().toList());
  }

  /** The place, among sorted values, of the least that this share of them do not exceed. */
  static int rank(int size, double share) {
    return Math.max(0, (int) Math.ceil(share * size - 1e-6) - 1);
  }
}
