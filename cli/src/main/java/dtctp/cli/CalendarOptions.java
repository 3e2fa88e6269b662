package dtctp.cli;

import dtctp.core.InputException;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.planner.WorkCalendar;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The calendar of a table, which has none of its own. */
final class CalendarOptions {
  @Option(
      names = "--start",
      paramLabel = "DATE",
      description = "The first day of a table's project, such as 2027-01-04; gives the plan dates.")
  private @Nullable String start;

  @Option(
      names = "--workweek",
      paramLabel = "DAYS",
      description = "With --start, the working days of a week, from Monday (default: 5).")
  private @Nullable Integer workweek;

  /** The calendar, if a start was given, for a table whose durations are in this unit. */
  @Nullable WorkCalendar forTable(@Nullable DurationUnit unit) {
    if (start == null) {
      if (workweek != null) {
        throw new InputException("--workweek needs a first day; give --start too");
      }
      return null;
    }
    if (unit != null && unit != DurationUnit.DAY) {
      throw new InputException(
          "--start counts working days, but the durations are in %ss; convert them with --units %1$s=N"
              .formatted(unit));
    }
    int days = workweek == null ? 5 : workweek;
    if (days < 1 || days > 7) {
      throw new InputException("a week cannot have %s working days; give 1 to 7".formatted(days));
    }
    try {
      if (start.matches("\\d{4}-.*")) {
        return WorkCalendar.weekly(LocalDate.parse(start), days);
      }
    } catch (DateTimeParseException notADate) {
      // It is refused below, like any other text.
    }
    throw new InputException(
        "--start '%s' is not a date; write it like 2027-01-04".formatted(start));
  }

  void requireUnset() {
    if (start != null || workweek != null) {
      throw new InputException("a schedule has its own calendar; leave out --start and --workweek");
    }
  }
}
