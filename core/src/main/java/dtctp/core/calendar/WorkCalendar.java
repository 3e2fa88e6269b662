package dtctp.core.calendar;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Converts between dates and times, which are working days from the project's start. Nights and
 * days off take no time, so one time has two dates: as a finish it is the evening's, and as a start
 * the next morning's. In whole numbers, a <i>moment</i> counts the clock's minutes from the start,
 * and <i>work</i> the working ones; both are negative before it. Immutable.
 */
public final class WorkCalendar {
  /** Times are rounded to this many decimals, far below a minute. */
  public static final int DECIMALS = 6;

  public static final int DAY = 24 * 60;
  public static final int MOST_YEARS = 200;

  private static final List<Shift> OFFICE_HOURS =
      List.of(new Shift(480, 720), new Shift(780, 1020));

  /** A span of work, in minutes from midnight. */
  public record Shift(int from, int to) {}

  private final String name;
  private final LocalDateTime origin;
  private final List<List<Shift>> week;
  private final SortedMap<LocalDate, List<Shift>> exceptions;
  private final int minutesPerDay;
  private final int hash;

  /** By day of the week and for the week's end, the usual work since Monday. */
  private final long[] weekBefore = new long[8];

  /**
   * The exceptions' days from the epoch, and what those before each have added to the usual work.
   */
  private final long[] exceptionDays;

  private final long[] addedBefore;
  private final long mostAdded;
  private final long originMinute;
  private final long originWork;

  /**
   * Makes a calendar whose time 0 is the origin. A day's shifts must be in order, without overlaps.
   *
   * @param week the usual shifts, from Monday to Sunday
   */
  public WorkCalendar(
      String name,
      LocalDateTime origin,
      List<List<Shift>> week,
      Map<LocalDate, List<Shift>> exceptions) {
    this.name = name;
    this.origin = origin.truncatedTo(ChronoUnit.MINUTES);
    this.week = List.copyOf(week);
    this.exceptions = new TreeMap<>(exceptions);
    this.exceptions.entrySet().removeIf(day -> day.getValue().equals(usual(week, day.getKey())));
    int[] lengths =
        week.stream()
            .mapToInt(day -> worked(day, DAY))
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    if (lengths.length == 0) {
      throw new InputException(
          "the calendar '%s' has no working hours in its week; give it some, and export again"
              .formatted(name));
    }
    minutesPerDay = lengths[lengths.length / 2];
    for (int day = 0; day < 7; day++) {
      weekBefore[day + 1] = weekBefore[day] + worked(week.get(day), DAY);
    }
    exceptionDays = this.exceptions.keySet().stream().mapToLong(LocalDate::toEpochDay).toArray();
    addedBefore = new long[exceptionDays.length + 1];
    for (int k = 0; k < exceptionDays.length; k++) {
      LocalDate date = LocalDate.ofEpochDay(exceptionDays[k]);
      addedBefore[k + 1] =
          addedBefore[k] + worked(shifts(date), DAY) - worked(usual(week, date), DAY);
    }
    mostAdded = Arrays.stream(addedBefore).map(Math::abs).max().orElse(0);
    originMinute = minuteOf(origin);
    originWork = workSinceEpoch(originMinute);
    hash = Objects.hash(name, this.origin, week, this.exceptions);
  }

  /** Eight hours on the first {@code workingDays} days of each week, from Monday; no holidays. */
  public static WorkCalendar weekly(LocalDate start, int workingDays) {
    List<List<Shift>> week =
        IntStream.range(0, 7)
            .mapToObj(day -> day < workingDays ? OFFICE_HOURS : List.<Shift>of())
            .toList();
    return new WorkCalendar(workingDays + " days", start.atStartOfDay(), week, Map.of());
  }

  /** The calendar of elapsed time, which never stops. */
  public static WorkCalendar clock(LocalDateTime origin) {
    return new WorkCalendar(
        "24 hours", origin, Collections.nCopies(7, List.of(new Shift(0, DAY))), Map.of());
  }

  public String name() {
    return name;
  }

  public LocalDateTime origin() {
    return origin;
  }

  /** The usual shifts, from Monday to Sunday. */
  public List<List<Shift>> week() {
    return week;
  }

  /** The dates that differ from the usual week. */
  public SortedMap<LocalDate, List<Shift>> exceptions() {
    return Collections.unmodifiableSortedMap(exceptions);
  }

  public List<Shift> shifts(LocalDate date) {
    return exceptions.getOrDefault(date, usual(week, date));
  }

  /** The work that counts as one day: the median of the usual week's working days. */
  public int minutesPerDay() {
    return minutesPerDay;
  }

  /** The work that is done by a moment. */
  public long workBy(long moment) {
    return workSinceEpoch(originMinute + moment) - originWork;
  }

  /** The first moment by which so much work is done. */
  public long evening(long work) {
    long wanted = work + originWork;
    // Invariant: less than that is done before the low day, and no less before the high one.
    long low = 7 * Math.floorDiv(wanted - mostAdded, weekBefore[7]) - 14;
    long high = 7 * Math.floorDiv(wanted + mostAdded, weekBefore[7]) + 7;
    while (high - low > 1) {
      long middle = low + (high - low) / 2;
      if (workBefore(middle) < wanted) {
        low = middle;
      } else {
        high = middle;
      }
    }
    long left = wanted - workBefore(low);
    for (Shift shift : shifts(LocalDate.ofEpochDay(low))) {
      if (left <= shift.to - shift.from) {
        return DAY * low + shift.from + left - originMinute;
      }
      left -= shift.to - shift.from;
    }
    throw new IllegalStateException("the shifts of " + name + " do not add up");
  }

  /** The last moment by which no more than so much work is done. */
  public long morning(long work) {
    return evening(work + 1) - 1;
  }

  /** The last work after which the next starts by this moment. */
  public long lastStartBy(long moment) {
    return workBy(moment + 1) - 1;
  }

  /** The moment at which a lag ends that runs on this calendar from another. */
  public long plus(long moment, long lag) {
    return lag == 0
        ? moment
        : lag > 0 ? evening(workBy(moment) + lag) : morning(workBy(moment) + lag);
  }

  /** The last moment from which that lag ends by this one. */
  public long minus(long moment, long lag) {
    return lag == 0 ? moment : morning((lag > 0 ? workBy(moment) : lastStartBy(moment)) - lag);
  }

  public long momentOf(LocalDateTime date) {
    if (date.isAfter(origin.plusYears(MOST_YEARS))) {
      throw tooFar(date.toLocalDate().toString());
    }
    return minuteOf(date) - originMinute;
  }

  public LocalDateTime dateOf(long moment) {
    return origin.plusMinutes(moment);
  }

  /** The calendar days that have begun by a moment, the project's first among them. */
  public long calendarDaysBy(long moment) {
    return Math.floorDiv(Math.floorMod(originMinute, DAY) + moment + DAY - 1, DAY);
  }

  /** Working minutes as days, rounded down so that no sum of them passes a date by rounding. */
  public BigDecimal days(double minutes) {
    return days(minutes, RoundingMode.FLOOR);
  }

  /** Days as the nearest working minutes. */
  public long minutes(BigDecimal days) {
    if (!covers(days.abs())) {
      throw tooFar("working day " + Decimals.text(days));
    }
    return days.multiply(BigDecimal.valueOf(minutesPerDay))
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  /** The most working minutes whose {@link #days} are within a limit. */
  public long minutesWithin(BigDecimal limit) {
    long nearest = minutes(limit);
    return days((double) nearest).compareTo(limit) > 0 ? nearest - 1 : nearest;
  }

  /** The time of a date, rounded down; 0 before the origin. */
  public BigDecimal timeOf(LocalDateTime date) {
    return signedTimeOf(date).max(BigDecimal.ZERO);
  }

  /** The same, but negative before the origin. */
  public BigDecimal signedTimeOf(LocalDateTime date) {
    return days((double) workBy(momentOf(date)));
  }

  /** The time of a date as a limit, rounded up. */
  public BigDecimal limitAt(LocalDateTime date) {
    return days((double) Math.max(0, workBy(momentOf(date))), RoundingMode.CEILING);
  }

  /** Whether the time lies within the years that have dates. */
  public boolean covers(BigDecimal time) {
    return time.doubleValue() * minutesPerDay < (double) workBy(366L * MOST_YEARS * DAY) - 1;
  }

  /** When work that begins at this time begins. The calendar must {@link #covers cover} it. */
  public LocalDateTime start(BigDecimal time) {
    return dateOf(morning(minutes(time)));
  }

  /** When work that ends at this time ends. The calendar must {@link #covers cover} it. */
  public LocalDateTime finish(BigDecimal time) {
    long minutes = minutes(time);
    return minutes == 0 ? start(time) : dateOf(evening(minutes));
  }

  public Optional<LocalDate> finishDate(BigDecimal time) {
    return covers(time) ? Optional.of(lastDay(finish(time))) : Optional.empty();
  }

  /** A finish time, with its date if it has one. */
  public String text(BigDecimal time) {
    return Decimals.text(time) + finishDate(time).map(date -> " (" + date + ")").orElse("");
  }

  public String describe() {
    return "'%s', %s days a week, %s hours a day"
        .formatted(name, week.stream().filter(day -> !day.isEmpty()).count(), hours(minutesPerDay));
  }

  public static String hours(int minutes) {
    return Decimals.text(BigDecimal.valueOf(Math.round(minutes / 0.6), 2));
  }

  /** Work that ends at midnight belongs to the day before. */
  public static LocalDate lastDay(LocalDateTime finish) {
    return finish.minusSeconds(1).toLocalDate();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other == this
        || (other instanceof WorkCalendar calendar
            && hash == calendar.hash
            && name.equals(calendar.name)
            && origin.equals(calendar.origin)
            && worksLike(calendar));
  }

  /** Whether both have the same working hours, whatever their names. */
  public boolean worksLike(WorkCalendar other) {
    return week.equals(other.week) && exceptions.equals(other.exceptions);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public String toString() {
    return name;
  }

  private BigDecimal days(double minutes, RoundingMode rounding) {
    // Whole seconds first, to drop the noise of binary fractions.
    return Decimals.normal(
        BigDecimal.valueOf(Math.round(60 * minutes))
            .divide(BigDecimal.valueOf(60L * minutesPerDay), DECIMALS, rounding));
  }

  private long workSinceEpoch(long minute) {
    long day = Math.floorDiv(minute, DAY);
    return workBefore(day) + worked(shifts(LocalDate.ofEpochDay(day)), Math.floorMod(minute, DAY));
  }

  /** From the Monday before the epoch, which was a Thursday. */
  private long workBefore(long day) {
    int at = Arrays.binarySearch(exceptionDays, day);
    return Math.floorDiv(day + 3, 7) * weekBefore[7]
        + weekBefore[Math.floorMod(day + 3, 7)]
        + addedBefore[at < 0 ? -at - 1 : at];
  }

  private static long minuteOf(LocalDateTime date) {
    return DAY * date.toLocalDate().toEpochDay() + date.toLocalTime().toSecondOfDay() / 60;
  }

  private static List<Shift> usual(List<List<Shift>> week, LocalDate date) {
    return week.get(date.getDayOfWeek().getValue() - 1);
  }

  private static int worked(List<Shift> shifts, int untilMinute) {
    int worked = 0;
    for (Shift shift : shifts) {
      worked += Math.max(0, Math.min(shift.to, untilMinute) - shift.from);
    }
    return worked;
  }

  private InputException tooFar(String what) {
    return new InputException(
        "%s is more than %s years after the project's start, %s; correct the dates"
            .formatted(what, MOST_YEARS, origin.toLocalDate()));
  }

  /** A calendar that works whenever one of these does. */
  public static WorkCalendar union(Collection<WorkCalendar> calendars) {
    List<List<Shift>> week =
        IntStream.range(0, 7)
            .mapToObj(day -> merged(calendars.stream().flatMap(one -> one.week.get(day).stream())))
            .toList();
    Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
    calendars.stream()
        .flatMap(one -> one.exceptions.keySet().stream())
        .distinct()
        .forEach(
            date ->
                exceptions.put(
                    date, merged(calendars.stream().flatMap(one -> one.shifts(date).stream()))));
    return new WorkCalendar(
        calendars.stream().map(WorkCalendar::name).collect(Collectors.joining(" or ")),
        calendars.iterator().next().origin,
        week,
        exceptions);
  }

  /** The same working time, in order and without overlaps. */
  public static List<Shift> merged(Stream<Shift> shifts) {
    List<Shift> merged = new ArrayList<>();
    for (Shift next :
        shifts
            .filter(one -> one.to > one.from)
            .sorted(Comparator.comparingInt(Shift::from))
            .toList()) {
      Shift last =
          merged.isEmpty() || merged.get(merged.size() - 1).to < next.from
              ? next
              : merged.remove(merged.size() - 1);
      merged.add(new Shift(last.from, Math.max(last.to, next.to)));
    }
    return merged;
  }
}
