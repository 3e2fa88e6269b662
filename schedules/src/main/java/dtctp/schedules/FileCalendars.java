package dtctp.schedules;

import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.calendar.WorkCalendar.Shift;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.Actual;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.DayType;
import org.mpxj.Duration;
import org.mpxj.LocalDateRange;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectCalendarWeek;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.Task;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;

/**
 * A project's calendars, of which the main one is that of most activities. Durations and lags count
 * days of their own. Dates count those of the main one if there is no other, and else days on the
 * clock.
 */
final class FileCalendars {
  /** So far back, a lag that leads into the project may have begun. */
  private static final int YEARS_BEFORE = 2;

  final WorkCalendar main;
  final WorkCalendar clock;

  /** Whether work that remains, or a lag into it, keeps other hours than the main calendar. */
  final boolean several;

  /** Counts the dates. */
  final WorkCalendar time;

  private final ProjectFile file;
  private final SchedulingRules rules;
  private final Omissions omissions;
  private final LocalDateTime origin;
  private final IdentityHashMap<ProjectCalendar, WorkCalendar> converted = new IdentityHashMap<>();
  private final List<WorkCalendar> distinct = new ArrayList<>();

  FileCalendars(
      ProjectFile file, SchedulingRules rules, List<Task> activities, Omissions omissions) {
    this.file = file;
    this.rules = rules;
    this.omissions = omissions;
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
    origin = origin(activities);
    main = shared(read(most));
    converted.put(most, main);
    clock = shared(WorkCalendar.clock(origin));
    if (shownDay(most) != main.minutesPerDay()) {
      omissions.warn(
          "shows days of %s hours, but its calendar works %s a day; times and rates count those working days"
              .formatted(
                  WorkCalendar.hours(shownDay(most)), WorkCalendar.hours(main.minutesPerDay())));
    }
    several =
        activities.stream()
            .filter(task -> !isDone(task))
            .flatMap(
                task ->
                    Stream.concat(
                        Stream.of(declared(task)),
                        task.getPredecessors().stream()
                            .filter(link -> link.getLag().getDuration() != 0)
                            .map(this::ofLag)))
            .anyMatch(calendar -> !calendar.equals(main));
    time = several ? clock : main;
  }

  /** The calendar of the work that remains. What is done, or no work, counts on the main one. */
  WorkCalendar of(Task task) {
    return several && TaskOutline.isLeaf(task) && task.getActive() && !isDone(task)
        ? declared(task)
        : main;
  }

  WorkCalendar ofLag(Relation link) {
    return link.getLag().getUnits().isElapsed()
        ? clock
        : ofLag(link.getPredecessorTask(), link.getSuccessorTask());
  }

  /** The calendar that the file's settings name for a lag between two tasks. */
  WorkCalendar ofLag(Task before, Task after) {
    return switch (rules.lagCalendar()) {
      case PREDECESSOR -> of(before.getEffectiveCalendar());
      case SUCCESSOR -> of(after.getEffectiveCalendar());
      case PROJECT_DEFAULT -> of(file.getDefaultCalendar());
      case TWENTY_FOUR_HOUR -> clock;
    };
  }

  /** The minutes of a day as the file displays a task's duration. */
  int shownDay(Task task) {
    return isElapsed(task) && of(task).equals(clock)
        ? WorkCalendar.DAY
        : of(task).equals(of(task.getEffectiveCalendar()))
            ? shownDay(task.getEffectiveCalendar())
            : main.minutesPerDay();
  }

  /** The one calendar of all that keep these hours. */
  WorkCalendar shared(WorkCalendar calendar) {
    if (distinct.stream().noneMatch(calendar::worksLike)) {
      distinct.add(calendar);
    }
    return distinct.stream().filter(calendar::worksLike).findFirst().orElseThrow();
  }

  /** A duration or a lag, in days of its calendar. */
  BigDecimal days(Duration duration, WorkCalendar own) {
    double minutes =
        duration.convertUnits(TimeUnit.MINUTES, file.getProjectProperties()).getDuration();
    if (!(Math.abs(minutes) < 1e9)) {
      throw new InputException(
          "the duration or lag %s is too long; correct it".formatted(duration));
    }
    return own.days(minutes);
  }

  /** The days of work on a calendar that are done by a date. */
  BigDecimal work(BigDecimal date, WorkCalendar on) {
    return several ? on.signedTimeOf(clock.start(date)) : date;
  }

  /** The date at which so many days of work on a calendar end, from another date. */
  BigDecimal after(BigDecimal date, BigDecimal days, WorkCalendar on) {
    return several
        ? clock.days((double) on.plus(clock.minutes(date), on.minutes(days)))
        : date.add(days);
  }

  /** The date at which a link's lag ends. */
  BigDecimal after(BigDecimal date, Link link) {
    return after(date, link.lag(), of(link));
  }

  WorkCalendar of(Link link) {
    return Objects.requireNonNullElse(link.calendar(), main);
  }

  static BigDecimal span(LocalDateTime from, LocalDateTime to, WorkCalendar on) {
    return Decimals.normal(on.signedTimeOf(to).subtract(on.signedTimeOf(from)));
  }

  private WorkCalendar declared(Task task) {
    return isElapsed(task) ? clock : of(task.getEffectiveCalendar());
  }

  private static boolean isElapsed(Task task) {
    Duration duration = task.getDuration();
    return duration != null && duration.getUnits().isElapsed() && duration.getDuration() != 0;
  }

  private boolean isDone(Task task) {
    return Actual.isDone(TaskReader.actual(task, rules));
  }

  private WorkCalendar of(ProjectCalendar source) {
    return converted.computeIfAbsent(
        source,
        any -> {
          try {
            return shared(read(source));
          } catch (InputException unusable) {
            omissions.add(Omissions.Kind.UNUSABLE_CALENDAR, String.valueOf(source.getName()));
            return main;
          }
        });
  }

  private int shownDay(ProjectCalendar source) {
    Integer declared = source.getMinutesPerDay();
    return declared == null || declared <= 0 ? of(source).minutesPerDay() : declared;
  }

  private WorkCalendar read(ProjectCalendar source) {
    List<LocalDateRange> special = new ArrayList<>();
    for (ProjectCalendar part = source; part != null; part = part.getParent()) {
      complete(part, omissions);
      part.getExpandedCalendarExceptions()
          .forEach(days -> special.add(new LocalDateRange(days.getFromDate(), days.getToDate())));
      part.getWorkWeeks().forEach(week -> special.add(week.getDateRange()));
    }
    LocalDate first = origin.toLocalDate().minusYears(YEARS_BEFORE);
    LocalDate last = origin.toLocalDate().plusYears(WorkCalendar.MOST_YEARS);
    Map<LocalDate, List<Shift>> exceptions = new HashMap<>();
    for (LocalDateRange days : special) {
      LocalDate from =
          days == null || days.getStart() == null || days.getStart().isBefore(first)
              ? first
              : days.getStart();
      LocalDate to =
          days == null || days.getEnd() == null || days.getEnd().isAfter(last)
              ? last
              : days.getEnd();
      for (LocalDate date = from; !date.isAfter(to); date = date.plusDays(1)) {
        exceptions.computeIfAbsent(date, day -> shifts(source.getHours(day)));
      }
    }
    // A day off may still have hours stored for it.
    List<List<Shift>> week =
        Stream.of(DayOfWeek.values())
            .map(day -> shifts(source.isWorkingDay(day) ? source.getHours(day) : null))
            .toList();
    return new WorkCalendar(
        Phrases.line(String.valueOf(source.getName())), origin, week, exceptions);
  }

  /** Working ranges, each ending by midnight. */
  private static List<Shift> shifts(@Nullable ProjectCalendarHours hours) {
    return WorkCalendar.merged(
        (hours == null ? Stream.<LocalTimeRange>empty() : hours.stream())
            .filter(range -> range.getStart() != null && range.getEnd() != null)
            .map(
                range ->
                    new Shift(
                        minute(range.getStart()),
                        range.getEnd().isAfter(range.getStart())
                            ? minute(range.getEnd())
                            : WorkCalendar.DAY)));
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
    ProjectProperties properties = file.getProjectProperties();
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

  private static int minute(LocalTime time) {
    return (time.toSecondOfDay() + 30) / 60;
  }
}
