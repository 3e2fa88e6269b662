package dtctp.instances.planner;

import dtctp.core.InputException;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.reading.DurationUnit;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;

/**
 * The calendar that a user gives to a table, which has none of its own.
 *
 * @param start the first day, as it was written
 * @param workweek the working days of a week, from Monday
 */
public record TableCalendar(@Nullable String start, @Nullable Integer workweek) {
  public static final TableCalendar NONE = new TableCalendar(null, null);

  /** The calendar, if a start was given, for a table whose durations are in this unit. */
  @Nullable WorkCalendar of(@Nullable DurationUnit unit) {
    int days = workweek == null ? 5 : workweek;
    if (equals(NONE)) {
      return null;
    } else if (start == null) {
      throw new InputException("--workweek needs a first day; give --start too");
    } else if (unit != null && unit != DurationUnit.DAY) {
      throw new InputException(
          "--start counts working days, but the durations are in %ss; convert them with --units %1$s=N"
              .formatted(unit));
    } else if (days < 1 || days > 7) {
      throw new InputException("a week cannot have %s working days; give 1 to 7".formatted(days));
    }
    try {
      // A signed year of many digits would parse too.
      return WorkCalendar.weekly(LocalDate.parse(start.matches("\\d.*") ? start : ""), days);
    } catch (DateTimeParseException e) {
      throw new InputException(
          "--start '%s' is not a date; write it like 2027-01-04".formatted(start));
    }
  }
}
