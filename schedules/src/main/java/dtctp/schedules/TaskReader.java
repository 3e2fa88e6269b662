package dtctp.schedules;

import static org.mpxj.common.NumberHelper.getDouble;

import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.Actual;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.RawTask;
import dtctp.instances.outline.Standing;
import dtctp.schedules.Omissions.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ActivityStatus;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.common.LocalDateTimeHelper;

/**
 * Reads one task's duration, cost, progress and date constraints, in working days. Work that is
 * done keeps its actual dates. Of work that has begun, it reads the part that remains.
 */
record TaskReader(SourceFile source, Task task) {
  /** Stored times are whole minutes, so smaller differences than this, in days, mean nothing. */
  private static final BigDecimal TOLERANCE = new BigDecimal("0.01");

  static boolean differ(BigDecimal first, BigDecimal second) {
    return first.subtract(second).abs().compareTo(TOLERANCE) > 0;
  }

  static @Nullable Actual actual(Task task, SchedulingRules rules) {
    double percent = rules.progressInPercent() ? getDouble(task.getPercentageComplete()) : 0;
    boolean done =
        task.getActualFinish() != null
            || percent >= 100
            || task.getActivityStatus() == ActivityStatus.COMPLETED;
    LocalDateTime finish = first(task.getActualFinish(), task.getFinish(), task.getActualStart());
    LocalDateTime start = first(task.getActualStart(), task.getStart(), finish);
    if (start == null || !(done || percent > 0 || task.getActualStart() != null)) {
      return null;
    }
    return new Actual(start, done ? LocalDateTimeHelper.max(start, finish) : null);
  }

  /** This share of the cost is uncertain until the work is done. */
  RawTask read(BigDecimal uncertainty) {
    Actual actual = actual(task, source.rules());
    if (!TaskOutline.isLeaf(task)) {
      return summary(Actual.isDone(actual), uncertainty);
    } else if (!task.getActive()) {
      note(true, Kind.INACTIVE);
      BigDecimal start = timeOf(task.getStart());
      Standing standing = new Standing(null, false, start, start, start);
      return raw(RawTask.Kind.INACTIVE, List.of(), DateLimits.NONE, standing);
    }
    BigDecimal cost = money(getDouble(first(task.getCost(), task.getFixedCost())));
    if (actual != null && actual.finish() != null) {
      BigDecimal duration = FileCalendars.span(actual.start(), actual.finish(), own());
      BigDecimal start = timeOf(actual.start());
      Standing standing = new Standing(actual, false, start, start, timeOf(actual.finish()));
      List<Mode> modes = List.of(new Mode(duration, cost, BigDecimal.ZERO));
      return raw(RawTask.Kind.ACTIVITY, modes, heldUntil(actual.start()), standing);
    }
    BigDecimal duration = remaining(actual != null);
    Standing standing = actual == null ? waiting() : begun(actual, duration);
    DateLimits dates =
        heldUntil(source.dataDate())
            .and(actual == null ? waitingDates() : resumption(actual))
            .and(constraints().binding(standing));
    noteWhatIsNotModelled(standing, duration);
    List<Mode> modes = List.of(new Mode(duration, cost, cost.multiply(uncertainty)));
    return raw(RawTask.Kind.ACTIVITY, modes, dates, standing);
  }

  /** P6 has a type for it. In MS Project it is a milestone that a date holds to a morning. */
  boolean marksStart() {
    Duration duration = task.getDuration();
    LocalDateTime start = task.getStart();
    WorkCalendar time = own();
    boolean held =
        task.getActivityType() == null
            && duration != null
            && duration.getDuration() == 0
            && start != null
            && task.getConstraintType() == ConstraintType.START_NO_EARLIER_THAN
            && start.equals(task.getConstraintDate())
            && start.equals(time.start(time.timeOf(start)));
    return task.getActualStart() == null
        && task.getActive()
        && (held || task.getActivityType() == ActivityType.START_MILESTONE);
  }

  private RawTask summary(boolean done, BigDecimal uncertainty) {
    if (!source.rules().summariesAreTasks() || task.getExternalTask() || !task.getActive()) {
      return raw(RawTask.Kind.SUMMARY, List.of(), DateLimits.NONE, Standing.UNKNOWN);
    }
    // Its stored cost is a sum over its tasks as well, and may show that it has none of its own.
    double stored = getDouble(task.getCost());
    double below =
        task.getChildTasks().stream()
            .filter(Task::getActive)
            .mapToDouble(one -> getDouble(one.getCost()))
            .sum();
    double assigned = assignments().mapToDouble(work -> getDouble(work.getCost())).sum();
    boolean rolledUp = stored > 0 && Math.abs(stored - below) < 0.005;
    BigDecimal cost = money(rolledUp ? 0 : getDouble(task.getFixedCost()) + assigned);
    Mode own = new Mode(BigDecimal.ZERO, cost, done ? BigDecimal.ZERO : cost.multiply(uncertainty));
    Standing standing =
        isManual() && !done
            ? new Standing(null, true, null, null, timeOf(task.getFinish()))
            : Standing.UNKNOWN;
    List<Mode> modes = cost.signum() > 0 ? List.of(own) : List.of();
    return raw(RawTask.Kind.SUMMARY, modes, constraints(), standing);
  }

  private RawTask raw(RawTask.Kind kind, List<Mode> modes, DateLimits dates, Standing standing) {
    TaskOutline outline = source.outline();
    String name = Phrases.line(Objects.toString(task.getName(), "")).strip();
    String parent = outline.lineage(task).stream().skip(1).findFirst().map(outline::id).orElse("");
    TaskLinks links = new TaskLinks(source);
    DateLimits all = dates.and(links.external(task).binding(standing));
    return new RawTask(
        outline.id(task), name, parent, kind, modes, links.into(task), all, standing);
  }

  private BigDecimal remaining(boolean begun) {
    Duration whole = first(task.getDuration(), task.getPlannedDuration());
    Duration left =
        begun || !source.rules().progressInPercent() ? task.getRemainingDuration() : null;
    if (left == null && whole != null) {
      left = begun ? notYetWorked(whole) : whole;
    }
    LocalDateTime start =
        first(task.getRemainingEarlyStart(), begun ? task.getResume() : null, task.getStart());
    if (left == null) {
      note(true, Kind.NO_DURATION);
      return start == null || task.getFinish() == null
          ? BigDecimal.ZERO
          : FileCalendars.span(start, task.getFinish(), own()).max(BigDecimal.ZERO);
    }

    return Decimals.amount("duration", source.calendars().days(left, own()));
  }

  private Duration notYetWorked(Duration whole) {
    Duration actual = task.getActualDuration();
    double worked =
        actual != null
            ? actual.convertUnits(whole.getUnits(), source.properties()).getDuration()
            : whole.getDuration() * getDouble(task.getPercentageComplete()) / 100;
    return Duration.getInstance(Math.max(0, whole.getDuration() - worked), whole.getUnits());
  }

  private Standing begun(Actual actual, BigDecimal remaining) {
    BigDecimal finish = timeOf(task.getFinish());
    BigDecimal resume = timeOf(first(task.getRemainingEarlyStart(), task.getResume()));
    resume =
        resume == null && finish != null
            ? source.calendars().after(finish, remaining.negate(), own())
            : resume;
    return new Standing(actual, false, timeOf(actual.start()), resume, finish);
  }

  private DateLimits resumption(Actual actual) {
    BigDecimal start = source.calendars().time.timeOf(actual.start());
    Duration worked = task.getActualDuration();
    boolean undated = source.dataDate() == null && task.getResume() == null && worked != null;
    return heldUntil(task.getResume())
        .notBefore(
            false,
            undated
                ? source
                    .calendars()
                    .after(
                        start, source.calendars().days(worked, own()).max(BigDecimal.ZERO), own())
                : start);
  }

  private Standing waiting() {
    note(isManual(), Kind.MANUAL);
    boolean pinned =
        isManual()
            || isUnder(ConstraintType.MUST_START_ON)
            || isUnder(ConstraintType.MUST_FINISH_ON);
    BigDecimal start = timeOf(task.getStart());
    return new Standing(null, pinned, start, start, timeOf(task.getFinish()));
  }

  private DateLimits waitingDates() {
    // The origin is earlier only where some task was placed before the project's start.
    LocalDateTime start =
        task.getPredecessors().isEmpty()
            ? LocalDateTimeHelper.min(
                source.properties().getStartDate(),
                task.getConstraintDate() == null ? null : task.getStart())
            : null;
    return heldUntil(isManual() ? task.getStart() : start)
        .and(heldUntil(task.getExternalEarlyStart()))
        .and(limits(ConstraintType.FINISH_NO_LATER_THAN, task.getExternalLateFinish()));
  }

  private DateLimits constraints() {
    return limits(task.getConstraintType(), task.getConstraintDate())
        .and(limits(ConstraintType.FINISH_NO_LATER_THAN, task.getDeadline()))
        .and(limits(task.getSecondaryConstraintType(), task.getSecondaryConstraintDate()));
  }

  private DateLimits heldUntil(@Nullable LocalDateTime date) {
    return limits(ConstraintType.START_NO_EARLIER_THAN, date);
  }

  private DateLimits limits(@Nullable ConstraintType type, @Nullable LocalDateTime date) {
    DateLimits none = DateLimits.NONE;
    if (type == null
        || date == null
        || type == ConstraintType.AS_SOON_AS_POSSIBLE
        || type == ConstraintType.AS_LATE_AS_POSSIBLE) {
      return none;
    }
    boolean finish = type.name().contains("FINISH");
    DateLimits earliest = none.notBefore(finish, source.calendars().time.timeOf(date));
    DateLimits latest = none.notAfter(finish, source.calendars().time.limitAt(date));
    return switch (type) {
      case START_NO_EARLIER_THAN, FINISH_NO_EARLIER_THAN -> earliest;
      case START_NO_LATER_THAN, FINISH_NO_LATER_THAN -> latest;
      default -> earliest.and(latest);
    };
  }

  /** Whether it, or a summary above it, has a constraint of this type. */
  private boolean isUnder(ConstraintType type) {
    List<Task> holders =
        source.rules().summariesAreTasks() ? source.outline().lineage(task) : List.of(task);
    boolean dateless = type == ConstraintType.AS_LATE_AS_POSSIBLE;
    return (task.getSecondaryConstraintType() == type
            && (dateless || task.getSecondaryConstraintDate() != null))
        || holders.stream()
            .anyMatch(
                one ->
                    one.getConstraintType() == type
                        && (dateless || one.getConstraintDate() != null));
  }

  private boolean isManual() {
    return !source.autoSchedule()
        && task.getTaskMode() == TaskMode.MANUALLY_SCHEDULED
        && task.getStart() != null;
  }

  private void noteWhatIsNotModelled(Standing standing, BigDecimal duration) {
    Duration delay = task.getLevelingDelay();
    boolean comparable = source.rules().keepsEarlyStart() && !standing.isBegun();
    BigDecimal unlevelled = comparable ? work(timeOf(task.getEarlyStart())) : null;
    BigDecimal start = work(standing.resume());
    BigDecimal finish = work(standing.finish());
    note(delay != null && delay.getDuration() > 0, Kind.LEVELLING);
    note(unlevelled != null && start != null && differ(unlevelled, start), Kind.LEVELLING);
    if (start != null && finish != null) {
      note(differ(finish.subtract(start), duration), Kind.STRETCHED);
    }
    note(isUnder(ConstraintType.AS_LATE_AS_POSSIBLE), Kind.AS_LATE_AS_POSSIBLE);
    note(task.getExpectedFinish() != null, Kind.EXPECTED_FINISH);
    note(task.getExternalProject(), Kind.SUBPROJECT);
    note(assignments().findAny().isPresent(), Kind.RESOURCES);
  }

  private Stream<ResourceAssignment> assignments() {
    return task.getResourceAssignments().stream().filter(work -> work.getResource() != null);
  }

  private void note(boolean applies, Kind kind) {
    source.omissions().addIf(applies, kind, source.outline().id(task));
  }

  private WorkCalendar own() {
    return source.calendars().of(task);
  }

  private @Nullable BigDecimal work(@Nullable BigDecimal date) {
    return date == null ? null : source.calendars().work(date, own());
  }

  private @Nullable BigDecimal timeOf(@Nullable LocalDateTime date) {
    return date == null ? null : source.calendars().time.timeOf(date);
  }

  /** To the cent, and never negative. */
  private BigDecimal money(double amount) {
    if (!Double.isFinite(amount)) {
      throw new InputException("its cost is not a number; correct it");
    }
    BigDecimal cost = BigDecimal.valueOf(amount).setScale(2, RoundingMode.HALF_UP);
    note(cost.signum() < 0, Kind.NEGATIVE_COST);
    return Decimals.signedAmount("cost", cost).max(BigDecimal.ZERO);
  }

  @SafeVarargs
  private static <T> @Nullable T first(@Nullable T... values) {
    return Arrays.stream(values).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
