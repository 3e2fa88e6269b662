package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.PlannerInput;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.TypeConversionException;

/** A limit in time as the user wrote it: a number, or a date that means the end of that day. */
record TimeOrDate(String text, @Nullable BigDecimal time, @Nullable LocalDateTime moment) {
  static TimeOrDate of(String given) {
    String text = given.strip();
    if (!text.matches("\\d+[-/.]\\d+[-/.]\\d.*")) {
      return new TimeOrDate(text, new Decimal().convert(text), null);
    }
    try {
      return new TimeOrDate(
          text,
          null,
          text.length() > "2027-06-30".length()
              ? LocalDateTime.parse(text.replace(' ', 'T'))
              : LocalDate.parse(text).plusDays(1).atStartOfDay());
    } catch (DateTimeParseException e) {
      throw new TypeConversionException(
          "'%s' is not a date; write it like 2027-06-30 or 2027-06-30T12:00".formatted(text));
    }
  }

  BigDecimal in(PlannerInput input, String flag) {
    WorkCalendar calendar = input.context().calendar();
    if (time != null) {
      return time;
    }
    if (calendar == null || moment == null) {
      throw new InputException(
          "%s %s is a date, but the project has no start date; give --start DATE, or a number"
              .formatted(flag, text));
    }
    if (!moment.isAfter(calendar.origin())) {
      throw new InputException(
          "%s %s is before the project's start, %s; give a later date"
              .formatted(flag, text, calendar.origin().toLocalDate()));
    }
    return calendar.limitAt(moment);
  }

  /** How many calendar days have begun by then. */
  BigDecimal inCalendarDays(PlannerInput input, String flag) {
    WorkCalendar calendar = calendar(input, "a rate counts calendar days");
    BigDecimal working = in(input, flag);
    return BigDecimal.valueOf(
        calendar.calendarDaysBy(
            calendar.momentOf(moment != null ? moment : calendar.finish(working))));
  }

  static WorkCalendar calendar(PlannerInput input, String need) {
    return Optional.ofNullable(input.context().calendar())
        .orElseThrow(
            () ->
                new InputException(
                    need + ", but the project has no start date; give --start DATE"));
  }

  /** Whether it is a date by which work that starts at its time has not yet started. */
  boolean endsADay(PlannerInput input) {
    WorkCalendar calendar = input.context().calendar();
    if (calendar == null || moment == null) {
      return false;
    }
    BigDecimal limit = calendar.limitAt(moment);
    LocalDate day = WorkCalendar.lastDay(moment);
    return calendar.covers(limit) && calendar.start(limit).toLocalDate().isAfter(day);
  }
}
