package dtctp.core.question;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Gamma as users write it: a count such as {@code 3}, or a share such as {@code 25%}. */
public record Gamma(BigDecimal value, boolean percent) {
  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

  public static Gamma parse(String text) {
    String trimmed = text.strip();
    if (trimmed.matches("\\d{1,9}")) {
      return new Gamma(new BigDecimal(trimmed), false);
    }
    if (trimmed.matches("\\d{1,3}(\\.\\d{1,9})? ?%")) {
      BigDecimal share = new BigDecimal(trimmed.replace("%", "").strip());
      if (share.compareTo(HUNDRED) <= 0) {
        return new Gamma(Decimals.normal(share), true);
      }
    }
    throw new InputException(
        "gamma '%s' is not valid; give a whole number such as 3, or a share from 0%% to 100%%"
            .formatted(text));
  }

  /** The count for a project of this size; a share rounds down. */
  public int of(int activities) {
    return percent
        ? value
            .multiply(BigDecimal.valueOf(activities))
            .divide(HUNDRED, 0, RoundingMode.FLOOR)
            .intValueExact()
        : value.intValueExact();
  }

  @Override
  public String toString() {
    return value.toPlainString() + (percent ? "%" : "");
  }
}
