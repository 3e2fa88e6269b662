package dtctp.schedules;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import dtctp.instances.planner.Actual;
import dtctp.instances.planner.WorkCalendar;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityStatus;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.common.NumberHelper;

/** Reads each task's duration, cost, progress and date constraints. */
final class TaskTimes {
  /** Stored times are whole minutes, so smaller differences than this, in days, mean nothing. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.01");

  /** No work that remains starts before it. */
  final @Nullable LocalDateTime dataDate;

  private final ProjectProperties properties;
  private final boolean primavera;
  private final MainCalendar calendar;
  private final WorkCalendar time;
  private final Omissions omissions;

  TaskTimes(
      ProjectFile file,
      boolean primavera,
      List<Task> tasks,
      MainCalendar calendar,
      Omissions omissions) {
    this.properties = file.getProjectProperties();
    this.primavera = primavera;
    this.calendar = calendar;
    this.time = calendar.time;
    this.omissions = omissions;
    boolean begun = tasks.stream().anyMatch(task -> actual(task) != null);
    // In MS Project, a status date means nothing until there is progress.
    dataDate = primavera || begun ? properties.getStatusDate() : null;
    if (begun && dataDate == null) {
      omissions.warn("has progress but no status date, so work that remains may lie in the past");
    }
    // MPXJ also says so of a file that is silent on it, but there no task is as late as possible.
    if (properties.getScheduleFrom() == ScheduleFrom.FINISH
        && tasks.stream()
            .anyMatch(t -> t.getConstraintType() == ConstraintType.AS_LATE_AS_POSSIBLE)) {
      omissions.warn(
          "is scheduled from its finish, which is not modelled; it is planned from its start");
    }
  }

  static boolean differ(BigDecimal first, BigDecimal second) {
    return first.subtract(second).abs().compareTo(TOLERANCE) > 0;
  }

  ScheduleEntry entry(Task task, String id) {
    ScheduleEntry entry = new ScheduleEntry(task, id);
    entry.cost = cost(task);
    if (entry.cost.signum() < 0) {
      omissions.add(Kind.NEGATIVE_COST, id);
      entry.cost = BigDecimal.ZERO;
    }
    entry.actual = actual(task);
    entry.storedStart = timeOf(task.getStart());
    entry.storedFinish = timeOf(task.getFinish());
    Actual actual = entry.actual;
    LocalDateTime finished = actual == null ? null : actual.finish();
    if (actual != null && finished != null) {
      entry.startAfter = time.timeOf(actual.start());
      entry.duration = calendar.span(actual.start(), finished);
      entry.storedStart = entry.startAfter;
      entry.storedFinish = time.timeOf(finished);
      return entry;
    }
    entry.duration = remaining(entry);
    holdUntil(entry, dataDate);
    if (actual != null) {
      resume(entry, actual);
    } else {
      placeWaiting(entry);
    }
    for (Task holder = task; holder != null; holder = primavera ? null : holder.getParentTask()) {
      constrain(entry, holder.getConstraintType(), holder.getConstraintDate());
      constrain(entry, ConstraintType.FINISH_NO_LATER_THAN, holder.getDeadline());
    }
    constrain(entry, task.getSecondaryConstraintType(), task.getSecondaryConstraintDate());
    noteWhatIsNotModelled(entry);
    return entry;
  }

  private @Nullable Actual actual(Task task) {
    double percent = primavera ? 0 : NumberHelper.getDouble(task.getPercentageComplete());
    boolean done =
        task.getActualFinish() != null
            || percent >= 100
            || task.getActivityStatus() == ActivityStatus.COMPLETED;
    LocalDateTime finish = first(task.getActualFinish(), task.getFinish(), task.getActualStart());
    LocalDateTime start = first(task.getActualStart(), task.getStart(), finish);
    if (start == null || !(done || percent > 0 || task.getActualStart() != null)) {
      return null;
    }
    return new Actual(
        start, !done ? null : finish == null || finish.isBefore(start) ? start : finish);
  }

  private BigDecimal remaining(ScheduleEntry entry) {
    Task task = entry.task;
    Duration whole = first(task.getDuration(), task.getPlannedDuration());
    Duration left = primavera || entry.isBegun() ? task.getRemainingDuration() : null;
    if (left == null && whole != null) {
      left = entry.isBegun() ? notYetWorked(task, whole) : whole;
    }
    LocalDateTime start =
        first(
            task.getRemainingEarlyStart(),
            entry.isBegun() ? task.getResume() : null,
            task.getStart());
    if (left == null) {
      omissions.add(Kind.NO_DURATION, entry.id);
      return start == null || task.getFinish() == null
          ? BigDecimal.ZERO
          : calendar.span(start, task.getFinish()).max(BigDecimal.ZERO);
    }
    if (left.getUnits().isElapsed() && left.getDuration() != 0) {
      omissions.add(Kind.ELAPSED, entry.id);
    }
    return Decimals.amount("duration", calendar.days(left, task.getEffectiveCalendar(), start));
  }

  private Duration notYetWorked(Task task, Duration whole) {
    Duration actual = task.getActualDuration();
    double worked =
        actual != null
            ? actual.convertUnits(whole.getUnits(), properties).getDuration()
            : whole.getDuration() * NumberHelper.getDouble(task.getPercentageComplete()) / 100;
    return Duration.getInstance(Math.max(0, whole.getDuration() - worked), whole.getUnits());
  }

  private void resume(ScheduleEntry entry, Actual actual) {
    Task task = entry.task;
    holdUntil(entry, actual.start());
    holdUntil(entry, task.getResume());
    Duration worked = task.getActualDuration();
    if (dataDate == null && task.getResume() == null && worked != null) {
      BigDecimal days = calendar.days(worked, task.getEffectiveCalendar(), actual.start());
      entry.notBefore(false, time.timeOf(actual.start()).add(days));
    }
    entry.storedStart = timeOf(first(task.getRemainingEarlyStart(), task.getResume()));
    if (entry.storedStart == null && entry.storedFinish != null) {
      entry.storedStart = entry.storedFinish.subtract(entry.duration);
    }
  }

  private void placeWaiting(ScheduleEntry entry) {
    Task task = entry.task;
    holdUntil(entry, task.getExternalEarlyStart());
    constrain(entry, ConstraintType.FINISH_NO_LATER_THAN, task.getExternalLateFinish());
    if (task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED && task.getStart() != null) {
      omissions.add(Kind.MANUAL, entry.id);
      entry.pinned = true;
      holdUntil(entry, task.getStart());
    } else {
      // The origin is earlier only where some task was placed before the project's start.
      holdUntil(entry, task.getPredecessors().isEmpty() ? properties.getStartDate() : null);
    }
  }

  private void constrain(
      ScheduleEntry entry, @Nullable ConstraintType type, @Nullable LocalDateTime date) {
    if (type == ConstraintType.AS_LATE_AS_POSSIBLE) {
      omissions.add(Kind.AS_LATE_AS_POSSIBLE, entry.id);
    }
    if (type == null || date == null) {
      return;
    }
    boolean finish =
        switch (type) {
          case MUST_FINISH_ON, FINISH_ON, FINISH_NO_EARLIER_THAN, FINISH_NO_LATER_THAN -> true;
          default -> false;
        };
    if (entry.isBegun() && !finish) {
      return;
    }
    switch (type) {
      case START_NO_EARLIER_THAN, FINISH_NO_EARLIER_THAN ->
          entry.notBefore(finish, time.timeOf(date));
      case START_NO_LATER_THAN, FINISH_NO_LATER_THAN -> entry.notAfter(finish, time.limitAt(date));
      case MUST_START_ON, MUST_FINISH_ON, START_ON, FINISH_ON -> {
        entry.notBefore(finish, time.timeOf(date));
        entry.notAfter(finish, time.limitAt(date));
        entry.pinned |=
            type == ConstraintType.MUST_START_ON || type == ConstraintType.MUST_FINISH_ON;
      }
      case AS_SOON_AS_POSSIBLE, AS_LATE_AS_POSSIBLE -> {}
    }
  }

  private void noteWhatIsNotModelled(ScheduleEntry entry) {
    Task task = entry.task;
    Duration delay = task.getLevelingDelay();
    BigDecimal unlevelled = primavera && !entry.isBegun() ? timeOf(task.getEarlyStart()) : null;
    BigDecimal start = entry.storedStart;
    BigDecimal finish = entry.storedFinish;
    note(
        entry,
        Kind.LEVELLING,
        (delay != null && delay.getDuration() > 0)
            || (unlevelled != null && start != null && differ(unlevelled, start)));
    if (!task.getEffectiveCalendar().equals(calendar.source)) {
      omissions.add(Kind.OTHER_CALENDAR, entry.id);
    } else if (start != null && finish != null) {
      note(entry, Kind.STRETCHED, differ(finish.subtract(start), entry.duration));
    }
    note(entry, Kind.EXPECTED_FINISH, task.getExpectedFinish() != null);
    note(entry, Kind.SUBPROJECT, task.getExternalProject());
    note(
        entry,
        Kind.RESOURCES,
        task.getResourceAssignments().stream().anyMatch(a -> a.getResource() != null));
  }

  private void note(ScheduleEntry entry, Kind kind, boolean applies) {
    if (applies) {
      omissions.add(kind, entry.id);
    }
  }

  private void holdUntil(ScheduleEntry entry, @Nullable LocalDateTime date) {
    if (date != null) {
      entry.notBefore(false, time.timeOf(date));
    }
  }

  private @Nullable BigDecimal timeOf(@Nullable LocalDateTime date) {
    return date == null ? null : time.timeOf(date);
  }

  /** The cost at completion, to the cent. */
  private static BigDecimal cost(Task task) {
    double cost = NumberHelper.getDouble(first(task.getCost(), task.getFixedCost()));
    if (!Double.isFinite(cost)) {
      throw new InputException("its cost is not a number; correct it");
    }
    return Decimals.signedAmount(
        "cost", BigDecimal.valueOf(cost).setScale(2, RoundingMode.HALF_UP));
  }

  @SafeVarargs
  private static <T> @Nullable T first(@Nullable T... values) {
    for (T value : values) {
      if (value != null) {
        return value;
      }
    }
    return null;
  }
}
