package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;

/** Averages that suit running times. */
public final class Averages {
  private Averages() {}

  /** The geometric mean shifted by one second, which neither tiny nor huge times dominate. */
  public static double shiftedGeometricMean(double... seconds) {
    return Math.expm1(Arrays.stream(seconds).map(Math::log1p).average().orElse(Double.NaN));
  }

  /** Unlike a library's, it keeps infinite values and NaN, as the largest of all. */
  public static double median(double... values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
