package dtctp.schedules;

import static org.mpxj.ConstraintType.AS_LATE_AS_POSSIBLE;

import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.planner.ScheduleFormat;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.ScheduleFrom;
import org.mpxj.Task;

/**
 * One project as MPXJ has read it, with what holds for all its tasks.
 *
 * @param dataDate no work that remains starts before it
 * @param autoSchedule whether manual tasks follow their links like the others
 */
record SourceFile(
    ProjectFile file,
    SchedulingRules rules,
    TaskOutline outline,
    FileCalendars calendars,
    @Nullable LocalDateTime dataDate,
    boolean autoSchedule,
    Omissions omissions) {
  static SourceFile of(
      ProjectFile file, ScheduleFormat format, boolean autoSchedule, Omissions omissions) {
    if (!file.getIgnoredErrors().isEmpty()) {
      omissions.warn(
          "values that could not be read are left out: " + file.getIgnoredErrors().size());
    }
    ProjectProperties properties = file.getProjectProperties();
    SchedulingRules rules = SchedulingRules.of(format, properties);
    TaskOutline outline = new TaskOutline(file, omissions);
    List<Task> tasks = outline.activities.stream().filter(Task::getActive).toList();
    FileCalendars calendar = new FileCalendars(file, rules, tasks, omissions);
    boolean begun = tasks.stream().anyMatch(task -> TaskReader.actual(task, rules) != null);
    LocalDateTime dataDate =
        begun || !rules.progressInPercent() ? properties.getStatusDate() : null;
    if (begun && dataDate == null) {
      omissions.warn("has progress but no status date, so work that remains may lie in the past");
    }
    // MPXJ also says so of a file that is silent on it, but there no task is as late as possible.
    if (properties.getScheduleFrom() == ScheduleFrom.FINISH
        && tasks.stream().map(Task::getConstraintType).anyMatch(AS_LATE_AS_POSSIBLE::equals)) {
      omissions.warn(
          "is scheduled from its finish, which is not modelled; it is planned from its start");
    }
    return new SourceFile(file, rules, outline, calendar, dataDate, autoSchedule, omissions);
  }

  ProjectProperties properties() {
    return file.getProjectProperties();
  }

  void note(Omissions.Kind kind, Task task) {
    omissions.add(kind, outline.id(task));
  }

  Task task(String id) {
    return Objects.requireNonNull(outline.byId.get(id));
  }

  /** The calendar of the task with this id. */
  WorkCalendar calendarOf(String id) {
    return calendars.of(task(id));
  }

  /** The time of the data date. */
  BigDecimal today() {
    return dataDate == null ? BigDecimal.ZERO : calendars.time.timeOf(dataDate);
  }
}
