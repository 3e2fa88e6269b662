package dtctp.instances.planner;

import dtctp.core.InputException;
import dtctp.core.ScheduledActivity;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Converts between dates and times, which are working days from the project's start. Nights and
 * days off take no time, so one time has two dates: as a finish it is the evening's, and as a start
 * the next morning's. It remembers the days that it has seen, and is for one thread.
 */
public final class WorkCalendar {
  /** Times are rounded to this many decimals, far below a minute. */
  public static final int DECIMALS = 6;

  private static final int MOST_YEARS = 200;
  private static final List<Shift> OFFICE_HOURS =
      List.of(new Shift(480, 720), new Shift(780, 1020));

  /** A span of work, in minutes from midnight. */
  public record Shift(int from, int to) {}

  private final LocalDateTime origin;
  private final BigDecimal minutesPerDay;
  private final Function<LocalDate, List<Shift>> shifts;

  /** By day from the origin's, the working minutes from the origin to that day's first moment. */
  private final List<Long> minutesBefore = new ArrayList<>();

  /**
   * Makes a calendar whose time 0 is the origin.
   *
   * @param minutesPerDay the work that counts as one day
   * @param shifts the work of each date, in order
   */
  public WorkCalendar(
      LocalDateTime origin, int minutesPerDay, Function<LocalDate, List<Shift>> shifts) {
    this.origin = origin;
    this.minutesPerDay = BigDecimal.valueOf(minutesPerDay);
    this.shifts = shifts;
    minutesBefore.add(-workedThatDay(origin));
  }

  /** Eight hours on the first {@code workingDays} days of each week, from Monday; no holidays. */
  public static WorkCalendar weekly(LocalDate start, int workingDays) {
    return new WorkCalendar(
        start.atStartOfDay(),
        480,
        date -> date.getDayOfWeek().getValue() <= workingDays ? OFFICE_HOURS : List.of());
  }

  public LocalDateTime origin() {
    return origin;
  }

  public int minutesPerDay() {
    return minutesPerDay.intValue();
  }

  /** Working minutes as days, rounded down so that no sum of them passes a date by rounding. */
  public BigDecimal days(double minutes) {
    return days(minutes, RoundingMode.FLOOR);
  }

  /** The time of a moment, rounded down; 0 before the origin. */
  public BigDecimal timeOf(LocalDateTime moment) {
    return days((double) minutesTo(moment), RoundingMode.FLOOR);
  }

  /** The time of a moment as a limit, rounded up. */
  public BigDecimal limitAt(LocalDateTime moment) {
    return days((double) minutesTo(moment), RoundingMode.CEILING);
  }

  /** Whether the time lies within the years that have dates. */
  public boolean covers(BigDecimal time) {
    BigDecimal minutes = time.multiply(minutesPerDay);
    while (minutes.compareTo(BigDecimal.valueOf(lastKnown() - 1)) >= 0) {
      if (!addDay()) {
        return false;
      }
    }
    return true;
  }

  /** When work that begins at this time begins. The calendar must {@link #covers cover} it. */
  public LocalDateTime start(BigDecimal time) {
    return endOfMinute(minutes(time) + 1).minusMinutes(1);
  }

  /** When work that ends at this time ends. The calendar must {@link #covers cover} it. */
  public LocalDateTime finish(BigDecimal time) {
    long minutes = minutes(time);
    return minutes == 0 ? start(time) : endOfMinute(minutes);
  }

  public Optional<LocalDate> finishDate(BigDecimal time) {
    return covers(time) ? Optional.of(lastDay(finish(time))) : Optional.empty();
  }

  /**
   * The last day that a plan needs up to a time. A start milestone there takes the next morning.
   */
  public Optional<LocalDate> finishDate(
      BigDecimal end, List<ScheduledActivity> plan, Set<String> startMilestones) {
    boolean morning =
        plan.stream()
            .anyMatch(
                row ->
                    row.start().compareTo(end) == 0
                        && startMilestones.contains(row.activity().id()));
    return finishDate(end).map(evening -> morning ? start(end).toLocalDate() : evening);
  }

  /** A finish time, with its date if it has one. */
  public String text(BigDecimal time) {
    return text(time, List.of(), Set.of());
  }

  public String text(BigDecimal time, List<ScheduledActivity> plan, Set<String> startMilestones) {
    return Decimals.text(time)
        + finishDate(time, plan, startMilestones).map(date -> " (" + date + ")").orElse("");
  }

  /** Work that ends at midnight belongs to the day before. */
  public static LocalDate lastDay(LocalDateTime finish) {
    return finish.minusSeconds(1).toLocalDate();
  }

  private BigDecimal days(double minutes, RoundingMode rounding) {
    // Whole seconds first, to drop the noise of binary fractions.
    return Decimals.normal(
        BigDecimal.valueOf(Math.round(60 * minutes))
            .divide(minutesPerDay.multiply(BigDecimal.valueOf(60)), DECIMALS, rounding));
  }

  private long minutes(BigDecimal time) {
    if (!covers(time)) {
      throw tooFar("working day " + Decimals.text(time));
    }
    return time.multiply(minutesPerDay).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private long minutesTo(LocalDateTime moment) {
    if (!moment.isAfter(origin)) {
      return 0;
    }
    long day = ChronoUnit.DAYS.between(origin.toLocalDate(), moment.toLocalDate());
    while (minutesBefore.size() <= day) {
      if (!addDay()) {
        throw tooFar(moment.toLocalDate().toString());
      }
    }
    return minutesBefore.get((int) day) + workedThatDay(moment);
  }

  /** The moment at which so many minutes, at least one, have been worked. */
  private LocalDateTime endOfMinute(long minutes) {
    // No day compares as equal, so the search ends after the last day with fewer minutes before it.
    int low = -Collections.binarySearch(minutesBefore, minutes, (a, b) -> a < b ? -1 : 1) - 2;
    LocalDate date = origin.toLocalDate().plusDays(low);
    long left = minutes - minutesBefore.get(low);
    for (Shift shift : shifts.apply(date)) {
      if (left <= shift.to - shift.from) {
        return date.atStartOfDay().plusMinutes(shift.from + left);
      }
      left -= shift.to - shift.from;
    }
    throw new IllegalStateException("the shifts of " + date + " have changed");
  }

  private long workedThatDay(LocalDateTime moment) {
    return worked(moment.toLocalDate(), 60 * moment.getHour() + moment.getMinute());
  }

  private long worked(LocalDate date, int untilMinute) {
    return shifts.apply(date).stream()
        .mapToLong(shift -> Math.max(0, Math.min(shift.to, untilMinute) - shift.from))
        .sum();
  }

  private boolean addDay() {
    if (minutesBefore.size() > 366 * MOST_YEARS) {
      return false;
    }
    LocalDate date = origin.toLocalDate().plusDays(minutesBefore.size() - 1);
    minutesBefore.add(lastKnown() + worked(date, 24 * 60));
    return true;
  }

  private long lastKnown() {
    return minutesBefore.get(minutesBefore.size() - 1);
  }

  private InputException tooFar(String what) {
    return new InputException(
        "%s is more than %s years after the project's start, %s; correct the dates"
            .formatted(what, MOST_YEARS, origin.toLocalDate()));
  }
}
