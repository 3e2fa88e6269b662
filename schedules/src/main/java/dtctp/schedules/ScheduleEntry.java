package dtctp.schedules;

import dtctp.core.Link;
import dtctp.instances.planner.Actual;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mpxj.Task;

/**
 * One task on its way to being an activity, with all its times in working days. Work that is done
 * keeps its actual dates. Of work that has begun, this is the part that remains.
 */
final class ScheduleEntry {
  final Task task;
  final String id;
  BigDecimal duration = BigDecimal.ZERO;
  BigDecimal cost = BigDecimal.ZERO;
  @Nullable Actual actual;

  BigDecimal startAfter = BigDecimal.ZERO;
  @Nullable BigDecimal startBy;
  @Nullable BigDecimal finishAfter;
  @Nullable BigDecimal finishBy;

  /** The times that the file's own program gave it. */
  @Nullable BigDecimal storedStart;

  @Nullable BigDecimal storedFinish;

  /** Whether its dates win over its links in the file's own program. */
  boolean pinned;

  /** The links that still bind it. */
  final List<Link> links = new ArrayList<>();

  /** The links for a written file, which also keeps those that progress has overtaken. */
  final List<Link> writtenLinks = new ArrayList<>();

  /** Whether MS Project would read those links otherwise, so that it needs its date written. */
  boolean needsStartDate;

  ScheduleEntry(Task task, String id) {
    this.task = task;
    this.id = id;
  }

  boolean isDone() {
    return actual != null && actual.finish() != null;
  }

  boolean isBegun() {
    return actual != null && actual.finish() == null;
  }

  /** Holds its start, or its finish, back until this time. */
  void notBefore(boolean finish, BigDecimal time) {
    if (finish) {
      finishAfter = finishAfter == null ? time : finishAfter.max(time);
    } else {
      startAfter = startAfter.max(time);
    }
  }

  /** Makes it start, or finish, by this time. */
  void notAfter(boolean finish, BigDecimal time) {
    if (finish) {
      finishBy = finishBy == null ? time : finishBy.min(time);
    } else {
      startBy = startBy == null ? time : startBy.min(time);
    }
  }
}
