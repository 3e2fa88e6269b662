package dtctp.campaigns.spec;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The kinds of number that a spec holds. */
final class SpecNumbers {
  private static final Pattern MEMORY =
      Pattern.compile("(?i)(\\d{1,7}(?:\\.\\d{1,3})?) ?(?:([MG])(?:i?B)?)?");
  private static final int LEAST_MIB = 16;

  private SpecNumbers() {}

  static BigDecimal amount(String text) {
    try {
      return Decimals.amount("the number", new BigDecimal(text));
    } catch (NumberFormatException e) {
      throw new InputException("'%s' is not a number".formatted(text), e);
    }
  }

  static long whole(String text) {
    try {
      return Long.parseLong(text);
    } catch (NumberFormatException e) {
      throw new InputException("'%s' is not a whole number of up to 18 digits".formatted(text), e);
    }
  }

  static long count(String text, long most) {
    long count = whole(text);
    if (count < 1 || count > most) {
      throw new InputException("%s is out of range; give 1 to %s".formatted(text, most));
    }
    return count;
  }

  static double seconds(String text) {
    double seconds = amount(text).doubleValue();
    if (seconds == 0 || seconds > 1e8) {
      throw new InputException(
          "%s is out of range; give seconds above 0, up to 100000000".formatted(text));
    }
    return seconds;
  }

  static long mebibytes(String text) {
    Matcher size = MEMORY.matcher(text);
    if (size.matches()) {
      double mib =
          Double.parseDouble(size.group(1)) * ("G".equalsIgnoreCase(size.group(2)) ? 1024 : 1);
      if (mib >= LEAST_MIB) {
        return Math.round(mib);
      }
    }
    throw new InputException(
        "'%s' is not a size of at least %s MiB; write it like \"512M\" or \"2G\""
            .formatted(text, LEAST_MIB));
  }
}
