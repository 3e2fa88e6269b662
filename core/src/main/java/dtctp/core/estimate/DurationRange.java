package dtctp.core.estimate;

import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A three-point estimate. Its most likely value is the planned duration, unless a mean is planned.
 */
public record DurationRange(BigDecimal low, BigDecimal likely, BigDecimal high) {
  private static final int DECIMALS = 6;

  public DurationRange {
    low = Decimals.amount("low duration", low);
    likely = Decimals.amount("duration", likely);
    high = Decimals.amount("high duration", high);
    if (low.compareTo(likely) > 0 || likely.compareTo(high) > 0) {
      throw new InputException(
          "the duration %s is outside its range from %s to %s; correct one of them"
              .formatted(Decimals.text(likely), Decimals.text(low), Decimals.text(high)));
    }
  }

  /** The range of a row, whose empty cells stand for its duration; null if they all are empty. */
  public static @Nullable DurationRange around(
      BigDecimal duration,
      @Nullable BigDecimal low,
      @Nullable BigDecimal likely,
      @Nullable BigDecimal high) {
    BigDecimal peak = Objects.requireNonNullElse(likely, duration);
    return low == null && high == null
        ? null
        : new DurationRange(
            Objects.requireNonNullElse(low, peak), peak, Objects.requireNonNullElse(high, peak));
  }

  public static boolean isIn(Project project) {
    return project.activities().stream()
        .flatMap(activity -> activity.modes().stream())
        .anyMatch(mode -> mode.range() != null);
  }

  /** The same shares of another duration. A duration of 0 has no shares, and passes on nothing. */
  public @Nullable DurationRange scaled(BigDecimal from, BigDecimal to) {
    return from.signum() == 0
        ? (to.signum() == 0 ? this : null)
        : map(
            time ->
                time.multiply(to)
                    .divide(from, Math.max(DECIMALS, to.scale()), RoundingMode.HALF_EVEN));
  }

  public DurationRange map(UnaryOperator<BigDecimal> conversion) {
    return new DurationRange(
        conversion.apply(low), conversion.apply(likely), conversion.apply(high));
  }
}
