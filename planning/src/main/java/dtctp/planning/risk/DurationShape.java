package dtctp.planning.risk;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;

/** How a duration is distributed between the ends of its range. */
public enum DurationShape {
  TRIANGULAR,
  /** The beta distribution whose mean is (low + 4 x likely + high) / 6. */
  PERT;

  /** Peaks are rounded to so many places, so that few tables serve any project. */
  private static final double PEAKS = 840;

  private static final Map<Long, Interpolation> PERT_QUANTILES = new ConcurrentHashMap<>();

  /** The quantile function on a range from 0 to 1. */
  DoubleUnaryOperator quantiles(double peak) {
    return this == TRIANGULAR
        ? luck -> luck < peak ? Math.sqrt(luck * peak) : 1 - Math.sqrt((1 - luck) * (1 - peak))
        : PERT_QUANTILES.computeIfAbsent(
            Math.round(peak * PEAKS), place -> pert((double) place / PEAKS));
  }

  /**
   * Integrates the density once and inverts that, where a library would seek a root for each value.
   */
  private static Interpolation pert(double peak) {
    int steps = Interpolation.STEPS / 4;
    double[] below = new double[steps + 1];
    for (int k = 0; k < steps; k++) {
      double x = (k + 0.5) / steps;
      below[k + 1] = below[k] + StrictMath.pow(x, 4 * peak) * StrictMath.pow(1 - x, 4 - 4 * peak);
    }
    return new Interpolation(
        luck -> {
          double mass = luck * below[steps];
          int found = Arrays.binarySearch(below, mass);
          int k = -found - 2;
          return (found >= 0 ? found : k + (mass - below[k]) / (below[k + 1] - below[k])) / steps;
        });
  }
}
