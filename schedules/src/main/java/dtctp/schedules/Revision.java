package dtctp.schedules;

import java.time.LocalDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Task;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.common.LocalDateTimeHelper;

/**
 * What a plan does to an unfinished activity.
 *
 * @param resized whether its duration changes, and not only its dates
 * @param minutes its remaining duration on its own calendar, or on the clock if that is elapsed
 * @param start of the work that remains
 */
record Revision(
    Task task, boolean resized, long minutes, LocalDateTime start, LocalDateTime finish) {
  double hours() {
    return minutes / 60.0;
  }

  /** By how much the work that remains is stretched. */
  double ratio(double oldHours) {
    return resized && oldHours > 0 ? hours() / oldHours : 1;
  }

  /**
   * Whether a resource's work follows the duration, rather than its rate. Where resources drive the
   * dates, a new rate would also stretch the work that is done, and none gives a duration of zero.
   */
  boolean keepsRate(boolean driving, boolean begun) {
    TaskType type = task.getType();
    return (type != TaskType.FIXED_WORK && type != TaskType.FIXED_DURATION_AND_UNITS)
        || (driving && (begun || minutes == 0));
  }

  /** Where a date within the work that remains comes to lie. */
  LocalDateTime moved(@Nullable LocalDateTime date, boolean ends, double ratio) {
    LocalDateTime from = task.getRemainingEarlyStart();
    if (from == null) {
      from = task.getActualStart() == null ? task.getStart() : task.getResume();
    }
    LocalDateTime to = task.getFinish();
    if (date == null || from == null || to == null || !from.isBefore(to)) {
      return ends ? finish : start;
    } else if (!date.isAfter(from) || !date.isBefore(to)) {
      return date.isAfter(from) ? finish : start;
    }
    ProjectCalendar calendar = task.getEffectiveCalendar();
    double offset = Math.rint(60 * ratio * hoursBetween(task, from, date));
    LocalDateTime moved = calendar.getDate(start, Duration.getInstance(offset, TimeUnit.MINUTES));
    return Objects.requireNonNull(
        LocalDateTimeHelper.min(finish, ends ? moved : calendar.getNextWorkStart(moved)));
  }

  static double hoursBetween(Task task, LocalDateTime from, LocalDateTime to) {
    return task.getEffectiveCalendar().getWork(from, to, TimeUnit.HOURS).getDuration();
  }
}
