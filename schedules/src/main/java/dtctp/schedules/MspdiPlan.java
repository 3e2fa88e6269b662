package dtctp.schedules;

import static java.util.Objects.requireNonNull;

import dtctp.core.Link;
import dtctp.instances.planner.Actual;
import dtctp.instances.planner.Schedule.DatedActivity;
import dtctp.instances.planner.WorkCalendar;
import dtctp.instances.planner.WorkCalendar.Shift;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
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
import org.mpxj.Task;
import org.mpxj.TaskField;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;
import org.mpxj.mspdi.MSPDIWriter;

/**
 * A plan as an MS Project XML file. It holds what was modelled and no more: one calendar, the
 * outline, links, dates and progress. Resources or other calendars would make MS Project recompute
 * other durations and dates than the plan's.
 */
final class MspdiPlan {
  private static final int YEARS_OF_HOLIDAYS_AFTER = 3;

  private final List<DatedActivity> plan;
  private final MainCalendar calendar;
  private final WorkCalendar time;
  private final @Nullable LocalDateTime dataDate;
  private final TaskOutline outline;
  private final List<ScheduleEntry> entries;
  private final ProjectFile out = new ProjectFile();
  private final IdentityHashMap<Task, Task> copies = new IdentityHashMap<>();

  MspdiPlan(
      List<DatedActivity> plan,
      MainCalendar calendar,
      @Nullable LocalDateTime dataDate,
      TaskOutline outline,
      List<ScheduleEntry> entries) {

    this.plan = plan;
    this.calendar = calendar;
    this.time = calendar.time;
    this.dataDate = dataDate;
    this.outline = outline;
    this.entries = entries;
  }

  byte[] bytes(ProjectFile source, String title) {
    describeProject(source.getProjectProperties(), title);
    Map<String, Task> byId = new HashMap<>();
    for (int j = 0; j < entries.size(); j++) {
      Task task = copy(entries.get(j).task);
      fill(task, entries.get(j), plan.get(j));
      byId.put(entries.get(j).id, task);
    }
    for (ScheduleEntry entry : entries) {
      for (Link link : new LinkedHashSet<>(entry.writtenLinks)) {
        requireNonNull(byId.get(entry.id))
            .addPredecessor(
                new Relation.Builder()
                    .predecessorTask(byId.get(link.predecessor()))
                    .type(type(link))
                    .lag(duration(link.lag())));
      }
    }
    out.getChildTasks().forEach(this::rollUp);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new MSPDIWriter().write(out, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void describeProject(ProjectProperties source, String title) {
    LocalDateTime finish =
        time.finish(Collections.max(plan.stream().map(row -> row.scheduled().finish()).toList()));
    ProjectProperties properties = out.getProjectProperties();
    properties.setProjectTitle(title);
    properties.setStartDate(time.origin());
    properties.setFinishDate(finish);
    properties.setStatusDate(dataDate);
    properties.setMinutesPerDay(time.minutesPerDay());
    properties.setCurrencySymbol(source.getCurrencySymbol());
    properties.setNewTasksAreManual(false);
    out.getProjectConfig().setAutoTaskUniqueID(false);
    out.getCustomFields().getOrCreate(TaskField.TEXT1).setAlias(TaskOutline.ID_FIELD);
    ProjectCalendar copy = out.addCalendar();
    copy.setName(calendar.source.getName());
    out.setDefaultCalendar(copy);
    for (DayOfWeek day : DayOfWeek.values()) {
      List<Shift> shifts = MainCalendar.shifts(calendar.source, day);
      copy.setWorkingDay(day, !shifts.isEmpty());
      fill(copy.addCalendarHours(day), shifts);
    }
    LocalDate last = finish.toLocalDate().plusYears(YEARS_OF_HOLIDAYS_AFTER);
    for (LocalDate date = time.origin().toLocalDate();
        !date.isAfter(last);
        date = date.plusDays(1)) {
      List<Shift> shifts = calendar.shifts(date);
      if (!shifts.equals(MainCalendar.shifts(calendar.source, date.getDayOfWeek()))) {
        fill(copy.addCalendarException(date), shifts);
      }
    }
  }

  /** The task's twin in the new file, under the twins of its summaries. */
  private Task copy(Task source) {
    Task known = copies.get(source);
    if (known != null) {
      return known;
    }
    Task parent = source.getParentTask();
    // MS Project makes the summary of the whole project itself.
    ChildTaskContainer holder =
        parent == null || Integer.valueOf(0).equals(parent.getID()) ? out : copy(parent);
    Task task = holder.addTask();
    task.setUniqueID(source.getUniqueID());
    task.setName(source.getName());
    task.setText(1, outline.id(source));
    copies.put(source, task);
    return task;
  }

  private void fill(Task task, ScheduleEntry entry, DatedActivity row) {

    Actual actual = entry.actual;
    BigDecimal worked =
        actual == null
            ? BigDecimal.ZERO
            : entry.isDone()
                ? row.scheduled().mode().duration()
                : calendar
                    .span(actual.start(), dataDate == null ? row.start() : dataDate)
                    .max(BigDecimal.ZERO);
    BigDecimal left = entry.isDone() ? BigDecimal.ZERO : row.scheduled().mode().duration();
    task.setType(TaskType.FIXED_DURATION);
    task.setMilestone(worked.add(left).signum() == 0);
    task.setDuration(duration(worked.add(left)));
    task.setActualDuration(duration(worked));
    task.setRemainingDuration(duration(left));
    task.setStart(actual == null ? row.start() : actual.start());
    task.setFinish(row.finish());
    task.setCost(row.scheduled().mode().cost());
    task.setFixedCost(row.scheduled().mode().cost());
    task.setCritical(row.driving());
    if (!row.change().isEmpty()) {
      task.setNotes("Changed: " + row.change());
    }
    if (actual != null) {
      task.setActualStart(actual.start());
      task.setActualFinish(actual.finish());
      double share = worked.doubleValue() / Math.max(1e-9, worked.add(left).doubleValue());
      task.setPercentageComplete(entry.isDone() ? 100 : Math.min(99, Math.round(100 * share)));
    }
    if (entry.isBegun() && actual != null) {
      task.setStop(
          LocalDateTimeHelper.max(actual.start(), dataDate == null ? row.start() : dataDate));
      task.setResume(row.start());
    }
    if (!entry.isDone()) {
      constrain(task, entry, row);
    }
  }

  /** A task has room for one constraint, which goes to the date that holds it where it is. */
  private void constrain(Task task, ScheduleEntry entry, DatedActivity row) {
    BigDecimal start = row.scheduled().start();
    BigDecimal finishAfter = entry.finishAfter;
    BigDecimal today = dataDate == null ? BigDecimal.ZERO : time.timeOf(dataDate);
    boolean waiting = entry.actual == null;
    boolean heldAtStart = start.signum() > 0 && start.compareTo(entry.startAfter) == 0;
    if (finishAfter != null && finishAfter.compareTo(row.scheduled().finish()) == 0) {
      constrain(task, ConstraintType.FINISH_NO_EARLIER_THAN, time.finish(finishAfter));
    } else if (waiting && (heldAtStart || entry.needsStartDate)) {
      constrain(task, ConstraintType.START_NO_EARLIER_THAN, time.start(start));
    } else if (waiting && entry.startAfter.compareTo(today) > 0) {
      constrain(task, ConstraintType.START_NO_EARLIER_THAN, time.start(entry.startAfter));
    } else if (finishAfter != null && finishAfter.signum() > 0) {
      constrain(task, ConstraintType.FINISH_NO_EARLIER_THAN, time.finish(finishAfter));
    } else if (entry.startBy != null && entry.startBy.compareTo(start) >= 0) {
      constrain(task, ConstraintType.START_NO_LATER_THAN, time.start(entry.startBy));
    }
    // Unlike a constraint, a deadline never overrides a link.
    if (entry.finishBy != null) {
      task.setDeadline(time.finish(entry.finishBy));
    }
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
      summary.setDuration(duration(calendar.span(summary.getStart(), summary.getFinish())));
    }
  }

  /** In days where binary fractions hold that exactly, since MPXJ cuts off what is left over. */
  private Duration duration(BigDecimal days) {
    double minutes = Math.round(10 * days.doubleValue() * time.minutesPerDay()) / 10.0;
    double eighths = 8 * minutes / time.minutesPerDay();
    return eighths == Math.rint(eighths)
        ? Duration.getInstance(eighths / 8, TimeUnit.DAYS)
        : Duration.getInstance(minutes, TimeUnit.MINUTES);
  }

  private static RelationType type(Link link) {
    return switch (link.type()) {
      case FS -> RelationType.FINISH_START;
      case SS -> RelationType.START_START;
      case FF -> RelationType.FINISH_FINISH;
      case SF -> RelationType.START_FINISH;
    };
  }

  private static void fill(ProjectCalendarHours hours, List<Shift> shifts) {
    for (Shift shift : shifts) {
      hours.add(
          new LocalTimeRange(
              LocalTime.MIDNIGHT.plusMinutes(shift.from()),
              LocalTime.MIDNIGHT.plusMinutes(shift.to())));
    }
  }
}
