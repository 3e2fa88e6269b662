package dtctp.cli;

import java.math.BigDecimal;
import picocli.CommandLine.TypeConversionException;

/** A cost of time as the user wrote it: for each unit of working time, or for each calendar day. */
record Rate(BigDecimal amount, boolean calendarDays) {
  static final Rate NONE = new Rate(BigDecimal.ZERO, false);

  static Rate of(String text) {
    String[] parts = text.split("/", 2);
    if (parts.length == 2 && !parts[1].strip().matches("(?i)calendar[- ]days?")) {
      throw new TypeConversionException(
          "'%s' is no rate; write it like 1200 for each working day, or 1200/calendar-day"
              .formatted(text));
    }
    return new Rate(new Decimal().convert(parts[0]), parts.length == 2);
  }

  /** Nothing, unless it counts time in this way. */
  BigDecimal per(boolean calendarDay) {
    return calendarDays == calendarDay ? amount : BigDecimal.ZERO;
  }
}
