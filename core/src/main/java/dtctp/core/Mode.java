package dtctp.core;

import dtctp.core.estimate.DurationRange;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * One way to carry out an activity. A disruption adds {@code deviation} to its nominal cost.
 *
 * @param range how its duration may vary, on which no objective depends; for the suite's own
 *     modules
 */
public record Mode(
    BigDecimal duration, BigDecimal cost, BigDecimal deviation, @Nullable DurationRange range) {
  public Mode {
    duration = Decimals.amount("duration", duration);
    cost = Decimals.amount("cost", cost);
    deviation = Decimals.amount("deviation", deviation);
  }

  public Mode(BigDecimal duration, BigDecimal cost, BigDecimal deviation) {
    this(duration, cost, deviation, null);
  }

  public static Mode of(long duration, long cost, long deviation) {
    return new Mode(
        BigDecimal.valueOf(duration), BigDecimal.valueOf(cost), BigDecimal.valueOf(deviation));
  }

  /** For the suite's own modules. */
  public Mode withRange(@Nullable DurationRange range) {
    return new Mode(duration, cost, deviation, range);
  }

  @Override
  public String toString() {
    return "Mode[duration=%s, cost=%s, deviation=%s%s]"
        .formatted(duration, cost, deviation, range == null ? "" : ", range=" + range);
  }
}
