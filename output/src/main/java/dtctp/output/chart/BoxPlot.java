package dtctp.output.chart;

import java.util.Arrays;

/** Traces a box plot as one line. Values that are not finite are left out. */
final class BoxPlot {

  private static final double HALF_BOX = 0.3;

  private BoxPlot() {}

  /** One stroke: the lower whisker, the box with its median, and the upper whisker. */
  static void trace(double[] values, double x, Series outline) {
    double[] sorted = Arrays.stream(values).filter(Double::isFinite).sorted().toArray();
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
}
