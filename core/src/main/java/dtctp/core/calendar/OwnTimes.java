package dtctp.core.calendar;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;

/**
 * When an activity runs, in a project that has calendars.
 *
 * @param start like the finish, in working days of its own calendar
 */
public record OwnTimes(
    BigDecimal start, BigDecimal finish, LocalDateTime startDate, LocalDateTime finishDate) {
  /** The day on which it finishes. Work that ends at midnight belongs to the day before. */
  public LocalDate lastDay() {
    return startDate.equals(finishDate)
        ? startDate.toLocalDate()
        : WorkCalendar.lastDay(finishDate);
  }
}
