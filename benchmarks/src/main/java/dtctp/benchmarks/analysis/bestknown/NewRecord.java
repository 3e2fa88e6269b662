package dtctp.benchmarks.analysis.bestknown;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An answer below the library's best known value, or a bound above its best bound.
 *
 * @param project the library's name for it
 * @param previous null if the library had none
 */
public record NewRecord(
    String project,
    QuestionKey key,
    boolean isBound,
    @Nullable BigDecimal previous,
    BigDecimal value,
    String by) {

  /** The improvement as a share of the previous record; NaN without one. */
  public double percent() {
    return previous == null
        ? Double.NaN
        : 100 * value.subtract(previous).abs().doubleValue() / previous.doubleValue();
  }
}
