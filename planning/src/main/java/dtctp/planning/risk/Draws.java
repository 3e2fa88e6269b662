package dtctp.planning.risk;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.SplittableRandom;

/**
 * How a sample is drawn.
 *
 * @param correlation between the luck of any two activities, in a Gaussian copula
 */
public record Draws(DurationShape shape, double correlation, int samples, long seed) {
  private static final int MOST_SAMPLES = 10_000_000;

  public Draws {
    if (samples < 1 || samples > MOST_SAMPLES) {
      throw new InputException(
          "the number of samples is %s; give 1 to %s".formatted(samples, MOST_SAMPLES));
    } else if (!(correlation >= 0 && correlation <= 1)) {
      throw new InputException(
          "the correlation is %s; give 0 to 1, such as 0.3".formatted(correlation));
    }
  }

  /** Draws of the same kind, which are independent of these and of those with another number. */
  public Draws other(int number, int count) {
    return new Draws(shape, correlation, count, new SplittableRandom(seed).nextLong() + number);
  }

  /** What kind they are, as in "10,000 triangular draws". */
  public String words() {
    return String.format(
            Locale.ROOT,
            "%,d %s draws",
            samples,
            shape == DurationShape.PERT ? "PERT" : "triangular")
        + (correlation > 0
            ? " with correlation " + Decimals.text(BigDecimal.valueOf(correlation))
            : "");
  }
}
