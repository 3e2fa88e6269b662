package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The one definition of a gap, in percent. It is NaN if a value is missing. */
public final class Gap {
  private Gap() {}

  /** How far a value is above a reference, as a share of the reference. */
  static double to(@Nullable BigDecimal value, @Nullable BigDecimal reference, OptimumRange known) {
    return value == null || reference == null
        ? Double.NaN
        : share(value.subtract(reference).doubleValue(), known.scale(reference.doubleValue()));
  }

  /**
   * The most that a value can be above the optimum, given this lower bound. The optimum lies
   * between the bound and the best known value, so the scale is the least there: the bound, unless
   * a bonus makes it negative. A weaker bound thus never gives a smaller gap.
   */
  public static double atMost(
      @Nullable BigDecimal value, @Nullable BigDecimal bound, OptimumRange known) {
    BigDecimal best = known.best();
    if (value == null || bound == null || best == null) {
      return Double.NaN;
    }
    double nearestToZero = Math.max(bound.doubleValue(), Math.min(0, best.doubleValue()));
    return Math.max(
        share(value.subtract(bound).doubleValue(), known.scale(nearestToZero)),
        to(value, best, known));
  }

  /** Any excess over 0 counts as 100%, so that it stays in the means. */
  static double share(double excess, double scale) {
    return scale == 0 ? 100 * Math.signum(excess) : 100 * excess / scale;
  }
}
