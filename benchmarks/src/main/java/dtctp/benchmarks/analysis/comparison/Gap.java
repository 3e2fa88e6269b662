package dtctp.benchmarks.analysis.comparison;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The one definition of a gap. */
public final class Gap {
  private Gap() {}

  /** How far a value is above a reference, in percent of the reference; NaN if one is missing. */
  public static double percent(@Nullable BigDecimal value, @Nullable BigDecimal reference) {
    return value == null || reference == null
        ? Double.NaN
        : share(value.subtract(reference).doubleValue(), reference.doubleValue());
  }

  public static double percent(double value, double reference) {
    return share(value - reference, reference);
  }

  /** Any excess over 0 counts as 100%, so that it stays in the means. */
  private static double share(double excess, double reference) {
    return reference == 0 ? 100 * Math.signum(excess) : 100 * excess / reference;
  }
}
