package dtctp.core.io;

import dtctp.core.InputException;
import java.math.BigDecimal;

/** One spelling for each number, so that equal values are equal objects and print alike. */
public final class Decimals {
  private static final int MOST_DIGITS = 18;

  private Decimals() {}

  /** The same value with no trailing zeros after the point and no positive exponent. */
  public static BigDecimal normal(BigDecimal value) {
    return withoutExponent(stripped(value));
  }

  public static String text(BigDecimal value) {
    return normal(value).toPlainString();
  }

  /** Normalises a user's number, refusing a negative one or one of absurd size. */
  public static BigDecimal amount(String name, BigDecimal value) {
    BigDecimal amount = signedAmount(name, value);
    if (amount.signum() < 0) {
      throw new InputException("%s %s is negative; give 0 or more".formatted(name, text(amount)));
    }
    return amount;
  }

  /** Normalises a user's number of either sign, refusing one of absurd size. */
  public static BigDecimal signedAmount(String name, BigDecimal value) {
    BigDecimal stripped = stripped(value);
    if (!hasFewDigits(stripped)) {
      throw new InputException(
          "%s %s has more than %s digits before or after the point; round it or change the unit"
              .formatted(name, value, MOST_DIGITS));
    }
    return withoutExponent(stripped);
  }

  /** Whether a number has few enough digits to be an {@link #amount}. */
  public static boolean fits(BigDecimal value) {
    return hasFewDigits(stripped(value));
  }

  private static BigDecimal stripped(BigDecimal value) {
    return value.scale() == 0 ? value : value.stripTrailingZeros();
  }

  private static BigDecimal withoutExponent(BigDecimal stripped) {
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }

  private static boolean hasFewDigits(BigDecimal stripped) {
    return (long) stripped.precision() - stripped.scale() <= MOST_DIGITS
        && stripped.scale() <= MOST_DIGITS;
  }
}
