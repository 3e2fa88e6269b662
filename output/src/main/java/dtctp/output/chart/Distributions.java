package dtctp.output.chart;

import java.util.Arrays;

/** Traces the outlines of histograms and box plots. Values that are not finite are left out. */
final class Distributions {
  private static final int MOST_BINS = 40;
  private static final double HALF_BOX = 0.3;

  private Distributions() {}

  /** A step at each bin's left edge, from 0 and back to it. A bin holds its left edge. */
  static void histogram(double[] values, Series bars) {
    double[] sorted = sorted(values);
    if (sorted.length == 0) {
      return;
    }
    double span = sorted[sorted.length - 1] - sorted[0];
    double width = span == 0 ? 1 : roundUp(span / Math.min(MOST_BINS, Math.sqrt(sorted.length)));
    if (Arrays.stream(sorted).allMatch(value -> value == Math.rint(value))) {
      width = Math.max(1, width); // narrower bins of whole numbers would be empty by turns
    }
    double first = Math.floor(sorted[0] / width);
    int[] counts = new int[(int) (Math.floor(sorted[sorted.length - 1] / width) - first) + 1];
    for (double value : sorted) {
      counts[(int) (Math.floor(value / width) - first)]++;
    }
    bars.add(first * width, 0);
    for (int bin = 0; bin < counts.length; bin++) {
      bars.add((first + bin) * width, 100.0 * counts[bin] / sorted.length);
    }
    bars.add((first + counts.length) * width, 0);
  }

  /** One stroke: the lower whisker, the box with its median, and the upper whisker. */
  static void box(double[] values, double x, Series outline) {
    double[] sorted = sorted(values);
    if (sorted.length == 0) {
      return;
    }
    double left = x - HALF_BOX;
    double right = x + HALF_BOX;
    double lower = quantile(sorted, 0.25);
    double median = quantile(sorted, 0.5);
    double upper = quantile(sorted, 0.75);
    outline.add(x, sorted[0]).add(x, lower).add(left, lower).add(left, median).add(right, median);
    outline.add(left, median).add(left, upper).add(right, upper).add(right, lower).add(x, lower);
    outline.add(right, lower).add(right, upper).add(x, upper).add(x, sorted[sorted.length - 1]);
  }

  /** Interpolated between order statistics, as R does by default. */
  private static double quantile(double[] sorted, double share) {
    double position = share * (sorted.length - 1);
    int below = (int) position;
    return sorted[below] + (position - below) * (sorted[(int) Math.ceil(position)] - sorted[below]);
  }

  /** The next of 1, 2 and 5 times a power of ten. */
  private static double roundUp(double value) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    double digit = value / power;
    return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
  }

  private static double[] sorted(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
  }
}
