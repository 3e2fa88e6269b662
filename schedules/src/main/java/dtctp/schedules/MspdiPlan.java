package dtctp.schedules;

import static java.util.Objects.requireNonNull;

import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.calendar.WorkCalendar.Shift;
import dtctp.core.io.Phrases;
import dtctp.instances.outline.Actual;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.outline.ProjectBuilder;
import dtctp.instances.outline.RawTask;
import dtctp.instances.planner.EarliestTimes;
import dtctp.instances.planner.Schedule.DatedActivity;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mpxj.ChildTaskContainer;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarHours;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Resource;
import org.mpxj.ResourceAssignment;
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.common.NumberHelper;
import org.mpxj.mspdi.MSPDIWriter;

/**
 * A plan as an MS Project XML file. It holds what was modelled and no more: the calendars, the
 * outline, links, dates and progress. Resources would make MS Project recompute other durations and
 * dates than the plan's.
 */
final class MspdiPlan {
  private static final int YEARS_OF_HOLIDAYS_AFTER = 3;

  private static final Map<String, RelationType> TYPES =
      Arrays.stream(RelationType.values())
          .collect(Collectors.toMap(Object::toString, type -> type));

  private final SourceFile source;
  private final BindingLinks links;

  private final WorkCalendar main;
  private final Map<WorkCalendar, ProjectCalendar> calendars = new HashMap<>();
  private final Map<String, DatedActivity> rows = new HashMap<>();
  private final ProjectFile out = new ProjectFile();

  private final IdentityHashMap<Task, Task> copies = new IdentityHashMap<>();

  MspdiPlan(SourceFile source, BindingLinks links) {
    this.source = source;
    this.links = links;
    this.main = source.calendars().main;
  }

  /** Takes the file's outline, and its activities with the links that the summaries passed on. */
  byte[] bytes(List<DatedActivity> plan, List<RawTask> outline, List<RawTask> tasks) {
    plan.forEach(row -> rows.put(row.scheduled().activity().id(), row));
    describeProject(Collections.max(plan.stream().map(DatedActivity::finish).toList()));
    int lastUniqueId =
        source.file().getTasks().stream()
            .mapToInt(task -> NumberHelper.getInt(task.getUniqueID()))
            .max()
            .orElse(0);
    Map<String, Task> byId = new HashMap<>();
    for (RawTask activity : links.activities) {
      Task original = requireNonNull(source.outline().byId.get(activity.id()));
      // The milestone of a summary is a task of its own.
      Task task =
          activity.kind() == RawTask.Kind.SUMMARY
              ? twin(original, out, ++lastUniqueId)
              : copy(original);
      fill(task, activity, plan.get(byId.size()));
      byId.put(activity.id(), task);
    }
    Map<String, Set<Link>> into = new LinkedHashMap<>();
    tasks.forEach(task -> into.put(task.id(), new LinkedHashSet<>(links.written(task.id()))));
    Map<String, RawTask> passedOn =
        tasks.stream().collect(Collectors.toMap(RawTask::id, task -> task));
    outline.forEach(
        task -> task.links().forEach(link -> linkSummary(link, task.id(), passedOn, into)));
    into.forEach(
        (id, some) ->
            some.forEach(
                link ->
                    relate(
                        requireNonNull(byId.get(link.predecessor())),
                        requireNonNull(byId.get(id)),
                        link)));
    out.getChildTasks().forEach(this::rollUp);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new MSPDIWriter().write(out, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Between two summaries, a task that still follows all of the first gets one link from it. */
  private void linkSummary(
      Link link, String successor, Map<String, RawTask> passedOn, Map<String, Set<Link>> into) {
    Task tail = copies.get(source.outline().byId.get(link.predecessor()));
    Task head = copies.get(source.outline().byId.get(successor));
    if (link.type() != LinkType.FS
        || source.calendars().several
        || tail == null
        || head == null
        || !tail.hasChildTasks()
        || !head.hasChildTasks()) {
      return;
    }
    Function<Task, Link> from = leaf -> new Link(leaf.getText(1), LinkType.FS, link.lag());
    Set<Link> possible = leaves(tail).map(from).collect(Collectors.toSet());
    for (Task leaf : leaves(head).toList()) {
      List<Link> all =
          requireNonNull(passedOn.get(leaf.getText(1))).links().stream()
              .filter(possible::contains)
              .toList();
      Set<Link> kept = requireNonNull(into.get(leaf.getText(1)));
      if (all.size() > 1 && kept.containsAll(all) && !possible.contains(from.apply(leaf))) {
        all.forEach(kept::remove);
        relate(tail, leaf, link);
      }
    }
  }

  private static Stream<Task> leaves(Task task) {
    return task.hasChildTasks()
        ? task.getChildTasks().stream().flatMap(MspdiPlan::leaves)
        : Stream.of(task);
  }

  private void relate(Task predecessor, Task successor, Link link) {
    successor.addPredecessor(
        new Relation.Builder()
            .type(TYPES.get(link.type().name()))
            .lag(lag(link, successor.getText(1)))
            .predecessorTask(predecessor));
  }

  /**
   * MS Project counts a lag on the clock or on the successor's calendar, so any other becomes what
   * it spans there in this plan.
   */
  private Duration lag(Link link, String head) {
    WorkCalendar counting = source.calendars().of(link);
    WorkCalendar own =
        EarliestTimes.calendarOf(requireNonNull(rows.get(head)).scheduled().activity(), main);
    if (link.lag().signum() == 0 || counting.equals(own)) {
      return duration(link.lag(), own);
    }
    long minutes = counting.minutes(link.lag());
    if (counting.equals(source.calendars().clock)) {
      return Duration.getInstance((double) minutes, TimeUnit.ELAPSED_MINUTES);
    }
    DatedActivity tail = requireNonNull(rows.get(link.predecessor()));
    long leaves = own.momentOf(link.type().fromFinish() ? tail.finish() : tail.start());
    return duration(
        own.days((double) (own.workBy(counting.plus(leaves, minutes)) - own.workBy(leaves))), own);
  }

  private void describeProject(LocalDateTime finish) {
    ProjectProperties properties = out.getProjectProperties();
    properties.setProjectTitle(ProjectChoice.title(source.file()));
    properties.setStartDate(main.origin());
    properties.setFinishDate(finish);
    properties.setStatusDate(source.dataDate());
    properties.setMinutesPerDay(main.minutesPerDay());
    properties.setCurrencySymbol(printable(source.properties().getCurrencySymbol()));
    properties.setNewTasksAreManual(false);
    out.getProjectConfig().setAutoTaskUniqueID(false);
    out.getCustomFields().getOrCreate(TaskField.TEXT1).setAlias(TaskOutline.ID_FIELD);
    out.setDefaultCalendar(calendars.computeIfAbsent(main, this::written));
  }

  private ProjectCalendar written(WorkCalendar calendar) {
    ProjectCalendar copy = out.addCalendar();
    copy.setName(printable(calendar.name()));
    for (DayOfWeek day : DayOfWeek.values()) {
      List<Shift> shifts = calendar.week().get(day.getValue() - 1);
      copy.setWorkingDay(day, !shifts.isEmpty());
      fill(copy.addCalendarHours(day), shifts);
    }
    LocalDate last =
        out.getProjectProperties().getFinishDate().toLocalDate().plusYears(YEARS_OF_HOLIDAYS_AFTER);
    calendar
        .exceptions()
        .subMap(main.origin().toLocalDate(), last.plusDays(1))
        .forEach((date, shifts) -> fill(copy.addCalendarException(date), shifts));
    return copy;
  }

  /** The task's twin in the new file, under the twins of its summaries. */
  private Task copy(Task original) {
    if (!copies.containsKey(original)) {
      Task parent = original.getParentTask();
      // MS Project makes the summary of the whole project itself.
      boolean top = parent == null || Integer.valueOf(0).equals(parent.getID());
      copies.put(original, twin(original, top ? out : copy(parent), original.getUniqueID()));
    }
    return requireNonNull(copies.get(original));
  }

  private Task twin(Task original, ChildTaskContainer holder, Integer uniqueId) {
    Task task = holder.addTask();
    task.setUniqueID(uniqueId);
    task.setName(printable(original.getName()));
    task.setText(1, source.outline().id(original));
    return task;
  }

  private void fill(Task task, RawTask activity, DatedActivity row) {
    Mode mode = row.scheduled().mode();
    WorkCalendar own = EarliestTimes.calendarOf(row.scheduled().activity(), main);
    if (!own.equals(main)) {
      task.setCalendar(calendars.computeIfAbsent(own, this::written));
    }
    Actual actual = activity.standing().actual();
    boolean done = activity.standing().isDone();
    LocalDateTime stop = Objects.requireNonNullElse(source.dataDate(), row.start());
    BigDecimal begun =
        actual == null
            ? BigDecimal.ZERO
            : FileCalendars.span(actual.start(), stop, own).max(BigDecimal.ZERO);
    BigDecimal worked = done ? mode.duration() : begun;
    BigDecimal left = done ? BigDecimal.ZERO : mode.duration();
    task.setType(TaskType.FIXED_DURATION);
    task.setActive(!activity.isInactive() || !ProjectBuilder.INSTANT.contains(mode));
    task.setMilestone(worked.add(left).signum() == 0);
    task.setDuration(duration(worked.add(left), own));
    task.setActualDuration(duration(worked, own));
    task.setRemainingDuration(duration(left, own));
    task.setStart(actual == null ? row.start() : actual.start());
    task.setFinish(row.finish());
    task.setCost(mode.cost());
    task.setFixedCost(mode.cost());
    task.setCritical(row.driving());
    task.setNotes(row.change().isEmpty() ? null : "Changed: " + row.change());
    if (actual != null) {
      task.setActualStart(actual.start());
      task.setActualFinish(actual.finish());
      double share = worked.doubleValue() / Math.max(1e-9, worked.add(left).doubleValue());
      task.setPercentageComplete(done ? 100 : Math.min(99, Math.round(100 * share)));
    }
    if (actual != null && !done) {
      task.setStop(LocalDateTimeHelper.max(actual.start(), stop));
      task.setResume(row.start());
      // Without an assignment, MPXJ would make one up from the rounded percentage.
      ResourceAssignment work = task.addResourceAssignment((Resource) null);
      work.setWork(duration(worked.add(left), own));
      work.setActualWork(duration(worked, own));
      work.setRemainingWork(duration(left, own));
      work.setActualStart(actual.start());
      work.setStop(task.getStop());
      work.setResume(task.getResume());
      task.setWork(work.getWork());
      task.setActualWork(work.getActualWork());
      task.setRemainingWork(work.getRemainingWork());
    }
    if (!done) {
      constrain(task, activity, row.scheduled());
    }
  }

  /** A task has room for one constraint, which goes to the date that holds it where it is. */
  private void constrain(Task task, RawTask activity, ScheduledActivity row) {
    WorkCalendar time = EarliestTimes.calendarOf(row.activity(), main);
    DateLimits dates = source.calendars().several ? activity.dates().on(time) : activity.dates();
    BigDecimal start = EarliestTimes.ownStart(row);
    BigDecimal startAfter = Objects.requireNonNullElse(dates.startAfter(), BigDecimal.ZERO);
    BigDecimal finishAfter = dates.finishAfter();
    boolean waiting = activity.standing().actual() == null;
    boolean heldAtStart = startAfter.signum() > 0 && start.compareTo(startAfter) == 0;
    Task original = requireNonNull(source.outline().byId.get(activity.id()));
    // MS Project would put it on the evening before.
    boolean morning =
        new TaskReader(source, original).marksStart()
            || row.activity().calendar().filter(its -> its.isOnMorning(true)).isPresent();
    if (!morning
        && finishAfter != null
        && finishAfter.compareTo(EarliestTimes.ownFinish(row)) == 0) {
      constrain(task, ConstraintType.FINISH_NO_EARLIER_THAN, time.finish(finishAfter));
    } else if (waiting
        && (morning || heldAtStart || links.needStartDates.contains(activity.id()))) {
      constrain(task, ConstraintType.START_NO_EARLIER_THAN, time.start(start));
    } else if (waiting && startAfter.compareTo(source.calendars().work(source.today(), time)) > 0) {
      constrain(task, ConstraintType.START_NO_EARLIER_THAN, time.start(startAfter));
    } else if (finishAfter != null && finishAfter.signum() > 0) {
      constrain(task, ConstraintType.FINISH_NO_EARLIER_THAN, time.finish(finishAfter));
    } else if (dates.startBy() != null && dates.startBy().compareTo(start) >= 0) {
      constrain(task, ConstraintType.START_NO_LATER_THAN, time.start(dates.startBy()));
    }
    // Unlike a constraint, a deadline never overrides a link.
    task.setDeadline(dates.finishBy() == null ? null : time.finish(dates.finishBy()));
  }

  private static void constrain(Task task, ConstraintType type, LocalDateTime date) {
    task.setConstraintType(type);
    task.setConstraintDate(date);
  }

  private void rollUp(Task summary) {
    for (Task child : summary.getChildTasks()) {
      rollUp(child);
      summary.setStart(LocalDateTimeHelper.min(summary.getStart(), child.getStart()));
      summary.setFinish(LocalDateTimeHelper.max(summary.getFinish(), child.getFinish()));
    }
    if (summary.hasChildTasks()) {
      summary.setDuration(
          duration(FileCalendars.span(summary.getStart(), summary.getFinish(), main), main));
    }
  }

  /** In days where binary fractions hold that exactly, since MPXJ cuts off what is left over. */
  private Duration duration(BigDecimal days, WorkCalendar own) {
    double minutes = Math.round(10 * days.doubleValue() * own.minutesPerDay()) / 10.0;
    double eighths = 8 * minutes / main.minutesPerDay();
    return eighths == Math.rint(eighths)
        ? Duration.getInstance(eighths / 8, TimeUnit.DAYS)
        : Duration.getInstance(minutes, TimeUnit.MINUTES);
  }

  private static void fill(ProjectCalendarHours hours, List<Shift> shifts) {
    for (Shift shift : shifts) {
      LocalTime from = LocalTime.MIDNIGHT.plusMinutes(shift.from());
      hours.add(new LocalTimeRange(from, LocalTime.MIDNIGHT.plusMinutes(shift.to())));
    }
  }

  /** XER and MPP may hold characters that XML forbids. */
  private static @Nullable String printable(@Nullable String text) {
    return text == null ? null : Phrases.line(text);
  }
}
