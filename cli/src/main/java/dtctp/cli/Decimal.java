package dtctp.cli;

import java.math.BigDecimal;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an option's number exactly, and refuses in a user's words. */
final class Decimal implements ITypeConverter<BigDecimal> {
  @Override
  public BigDecimal convert(String text) {
    try {
      return new BigDecimal(text.strip());
    } catch (NumberFormatException e) {
      throw new TypeConversionException(
          "'%s' is not a number; write it like 1200 or 0.25".formatted(text));
    }
  }
}
