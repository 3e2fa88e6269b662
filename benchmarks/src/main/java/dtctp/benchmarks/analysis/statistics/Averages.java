package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Averages over runs. A mean leaves out NaN, which stands for a missing value. */
public final class Averages {
  private Averages() {}

  /** NaN if there is no value. */
  public static double mean(double... values) {
    return mean(values, value -> value);
  }

  /** The geometric mean shifted by one second, which neither tiny nor huge times dominate. */
  public static double shiftedGeometricMean(double... seconds) {
    return Math.expm1(mean(seconds, Math::log1p));
  }

  /** Unlike a library's, it keeps infinite values and NaN, as the largest of all. */
  public static double median(double... values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static double mean(double[] values, DoubleUnaryOperator transform) {
    double sum = 0;
    int count = 0;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        sum += transform.applyAsDouble(value);
        count++;
      }
    }
    return sum / count;
  }
}
