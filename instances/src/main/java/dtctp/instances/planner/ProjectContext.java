package dtctp.instances.planner;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Mode;
import dtctp.core.ScheduledActivity;
import dtctp.core.calendar.WorkCalendar;
import dtctp.instances.outline.Actual;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a planner's file says beyond the project: how things stand before any change, and how to
 * speak of them. No solver sees it.
 *
 * @param unit the unit of the durations in the singular, such as "day"; empty if it is not known
 * @param current by activity, the mode that changes are counted from
 * @param actuals by id, the activities on which work has begun
 * @param startMilestones the ids of the milestones that fall on the morning after the work before
 *     them
 * @param wbs by id, the names of the summaries above an activity, from the top; a table has none
 * @param dataDate up to when the schedule records progress
 * @param addedCostOnly whether the costs are only what crashing adds
 * @param caveats what reading the file warned of
 */
public record ProjectContext(
    String title,
    String unit,
    @Nullable WorkCalendar calendar,
    List<Mode> current,
    Map<String, Actual> actuals,
    Set<String> startMilestones,
    List<MissedDate> missedDates,
    Map<String, List<String>> wbs,
    @Nullable LocalDateTime dataDate,
    boolean addedCostOnly,
    List<String> caveats) {

  /** What times are counted in, in the plural; empty if that is not known. */
  public String timeUnit() {
    return calendar != null ? "working days" : unit.isEmpty() ? "" : unit + "s";
  }

  /** The unit as it follows this number, with its space; empty if it is not known. */
  public String unitAfter(BigDecimal amount) {
    return unit.isEmpty() ? "" : " " + unit + (amount.compareTo(BigDecimal.ONE) == 0 ? "" : "s");
  }

  /** A time by which a plan finishes, with its date if it has one. */
  public String time(BigDecimal time, List<ScheduledActivity> schedule) {
    return calendar == null
        ? text(time)
        : EarliestTimes.text(calendar, time, schedule, startMilestones);
  }

  /** A plan's makespan, with its date if it has one. */
  public String finish(List<ScheduledActivity> schedule) {
    return time(EarliestTimes.end(schedule), schedule);
  }

  public Optional<LocalDate> date(BigDecimal time, List<ScheduledActivity> schedule) {
    return calendar == null
        ? Optional.empty()
        : EarliestTimes.lastDay(calendar, time, schedule, startMilestones);
  }
}
