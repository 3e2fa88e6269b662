package dtctp.cli;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/**
 * Reads an option's number exactly, and refuses in a user's words. The decimal mark is always the
 * point, so a comma can only group digits.
 */
final class Decimal implements ITypeConverter<BigDecimal> {
  /** Digits in threes, or in the Indian twos, perhaps after a currency sign. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "-?\\p{Sc}?(\\d+|[1-9]\\d{0,2}([,'_\\h])\\d{3}(\\2\\d{3})*|[1-9]\\d?(,\\d\\d)+,\\d{3})(\\.\\d+)?");

  @Override
  public BigDecimal convert(String text) {
    String number = text.strip();
    try {
      return new BigDecimal(
          GROUPED.matcher(number).matches() ? number.replaceAll("[^-.\\d]", "") : number);
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'%s' is not a number; write it like 1200, 470,000 or 0.25".formatted(text));
    }
  }
}
