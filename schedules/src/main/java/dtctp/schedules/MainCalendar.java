package dtctp.schedules;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.WorkCalendar;
import dtctp.instances.planner.WorkCalendar.Shift;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;

/** The calendar that most activities use, and every duration of the file in its working days. */
final class MainCalendar {
  private static final int DAY = 24 * 60;

  final ProjectCalendar source;
  final WorkCalendar time;

  /** The minutes of a day as the file displays it. */
  final int shownDay;

  private final ProjectProperties properties;

  MainCalendar(ProjectFile file, List<Task> activities, Omissions omissions) {
    properties = file.getProjectProperties();
    if (file.getDefaultCalendar() == null) {
      omissions.warn("names no calendar, so Monday to Friday, 8 hours a day, is assumed");
      file.setDefaultCalendar(file.addDefaultBaseCalendar());
    }
    IdentityHashMap<ProjectCalendar, Integer> uses = new IdentityHashMap<>();
    activities.forEach(task -> uses.merge(task.getEffectiveCalendar(), 1, Integer::sum));
    ProjectCalendar most = file.getDefaultCalendar();
    for (Task task : activities) {
      ProjectCalendar own = task.getEffectiveCalendar();
      most = uses.getOrDefault(own, 0) > uses.getOrDefault(most, 0) ? own : most;
    }
    source = most;
    for (ProjectCalendar part = source; part != null; part = part.getParent()) {
      complete(part, omissions);
    }
    if (usualDay(source) == 0) {
      throw new InputException(
          "the calendar '%s' has no working hours in its week; give it some, and export again"
              .formatted(source.getName()));
    }
    Integer declared = source.getMinutesPerDay();
    shownDay = declared == null || declared <= 0 ? usualDay(source) : declared;
    if (shownDay != usualDay(source)) {
      omissions.warn(
          "shows days of %s hours, but its calendar works %s a day; times and rates count those working days"
              .formatted(hours(shownDay), hours(usualDay(source))));
    }
    time = new WorkCalendar(origin(activities), usualDay(source), this::shifts);
  }

  List<Shift> shifts(LocalDate date) {
    return shifts(source.getHours(date));
  }

  /** A day of the usual week. A day off may still have hours stored for it. */
  static List<Shift> shifts(ProjectCalendar calendar, DayOfWeek day) {
    return calendar.isWorkingDay(day) ? shifts(calendar.getHours(day)) : List.of();
  }

  /** Working ranges in order, without overlaps, and ending by midnight. */
  private static List<Shift> shifts(@Nullable ProjectCalendarHours hours) {
    List<Shift> shifts = new ArrayList<>();
    int covered = 0;
    List<LocalTimeRange> ranges = new ArrayList<>(hours == null ? List.of() : hours);
    ranges.removeIf(range -> range.getStart() == null || range.getEnd() == null);
    ranges.sort(Comparator.comparing(LocalTimeRange::getStart));
    for (LocalTimeRange range : ranges) {
      int from = Math.max(covered, minute(range.getStart()));
      int to = range.getEnd().isAfter(range.getStart()) ? minute(range.getEnd()) : DAY;
      if (to > from) {
        shifts.add(new Shift(from, to));
        covered = to;
      }
    }
    return shifts;
  }

  /**
   * A duration or a lag in working days. A day on another calendar stays a day, however many hours
   * it has; elapsed time counts as the working time that it spans from the given moment.
   */
  BigDecimal days(Duration duration, ProjectCalendar own, @Nullable LocalDateTime from) {
    if (duration.getUnits().isElapsed()) {
      return elapsed(duration, from);
    }
    int ownDay = own.equals(source) ? 0 : usualDay(own);
    return time.days(minutes(duration) * (ownDay == 0 ? 1 : (double) usualDay(source) / ownDay));
  }

  BigDecimal elapsed(Duration duration, @Nullable LocalDateTime from) {
    LocalDateTime start = from == null ? time.start(BigDecimal.ZERO) : from;
    return span(start, start.plusMinutes(Math.round(minutes(duration))));
  }

  BigDecimal span(LocalDateTime from, LocalDateTime to) {
    return Decimals.normal(signedTimeOf(to).subtract(signedTimeOf(from)));
  }

  /** The time of a moment, which is negative before the project's start. */
  BigDecimal signedTimeOf(LocalDateTime moment) {
    return moment.isBefore(time.origin())
        ? new WorkCalendar(moment, time.minutesPerDay(), this::shifts)
            .limitAt(time.origin())
            .negate()
        : time.timeOf(moment);
  }

  String describe() {
    long days =
        Arrays.stream(DayOfWeek.values()).filter(day -> !shifts(source, day).isEmpty()).count();
    return "'%s', %s days a week, %s hours a day"
        .formatted(source.getName(), days, hours(time.minutesPerDay()));
  }

  private double minutes(Duration duration) {
    double minutes = duration.convertUnits(TimeUnit.MINUTES, properties).getDuration();
    if (!(Math.abs(minutes) < 1e9)) {
      throw new InputException(
          "the duration or lag %s is too long; correct it".formatted(duration));
    }
    return minutes;
  }

  /** Fills in the days that a file leaves unsaid, on which MPXJ fails or finds no work. */
  private static void complete(ProjectCalendar calendar, Omissions omissions) {
    if (calendar.getCalendarExceptions().stream()
        .anyMatch(e -> e.getFromDate() == null || e.getToDate() == null)) {
      throw new InputException(
          "the calendar '%s' has an exception without its dates; correct it, and export again"
              .formatted(calendar.getName()));
    }
    for (DayOfWeek day : DayOfWeek.values()) {
      if (calendar.getCalendarDayType(day) == null) {
        boolean derived = calendar.isDerived();
        calendar.setCalendarDayType(day, derived ? DayType.DEFAULT : DayType.NON_WORKING);
        omissions.addIf(!derived, Omissions.Kind.UNSAID_DAY, day.name().toLowerCase(Locale.ROOT));
      }
      for (ProjectCalendarWeek week : calendar.getWorkWeeks()) {
        DayType type = week.getCalendarDayType(day);
        if (type == null || type == DayType.DEFAULT) {
          ProjectCalendarHours usual = calendar.getHours(day);
          week.setWorkingDay(day, calendar.isWorkingDay(day));
          week.addCalendarHours(day).addAll(usual == null ? List.of() : usual);
        }
      }
    }
  }

  /** The project's start, or the earliest start of an activity if that is earlier. */
  private LocalDateTime origin(List<Task> activities) {
    Stream<LocalDateTime> starts =
        activities.stream().flatMap(task -> Stream.of(task.getStart(), task.getActualStart()));
    LocalDateTime earliest =
        starts.filter(Objects::nonNull).reduce(properties.getStartDate(), LocalDateTimeHelper::min);
    return Stream.of(earliest, properties.getPlannedStart(), properties.getStatusDate())
        .filter(Objects::nonNull)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException("has no start date; schedule the project, and export it again"));
  }

  /** The median length of the working days of a week, in minutes; 0 if there is none. */
  private static int usualDay(ProjectCalendar calendar) {
    int[] lengths =
        Arrays.stream(DayOfWeek.values())
            .mapToInt(day -> shifts(calendar, day).stream().mapToInt(s -> s.to() - s.from()).sum())
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : lengths[lengths.length / 2];
  }

  private static int minute(LocalTime time) {
    return (time.toSecondOfDay() + 30) / 60;
  }

  private static String hours(int minutes) {
    return Decimals.text(BigDecimal.valueOf(Math.round(minutes / 0.6), 2));
  }
}
