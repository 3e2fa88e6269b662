package dtctp.core;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;

/** One way to carry out an activity. A disruption adds {@code deviation} to its nominal cost. */
public record Mode(BigDecimal duration, BigDecimal cost, BigDecimal deviation) {
  public Mode {
    duration = Decimals.amount("duration", duration);
    cost = Decimals.amount("cost", cost);
    deviation = Decimals.amount("deviation", deviation);
  }

  public static Mode of(long duration, long cost, long deviation) {
    return new Mode(
        BigDecimal.valueOf(duration), BigDecimal.valueOf(cost), BigDecimal.valueOf(deviation));
  }
}
