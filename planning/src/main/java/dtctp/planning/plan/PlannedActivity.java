package dtctp.planning.plan;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.ScheduledActivity;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;

/**
 * An activity in a plan, as a planner sees it.
 *
 * @param before its mode before the plan
 * @param totalFloat its slack if the makespan were the deadline
 * @param driving whether a chain of tight links leads from it to the project's finish
 * @param dates present if the project has a calendar
 */
public record PlannedActivity(
    ScheduledActivity scheduled,
    Mode before,
    BigDecimal totalFloat,
    boolean driving,
    WorkState state,
    @Nullable DateSpan dates) {

  /** How far the work had come when the file was saved. */
  public enum WorkState {
    WAITING,
    BEGUN,
    DONE
  }

  /** When it starts and finishes; for work that has begun, the start is that of what remains. */
  public record DateSpan(LocalDateTime start, LocalDateTime finish) {}

  public Activity activity() {
    return scheduled.activity();
  }

  public BigDecimal duration() {
    return scheduled.mode().duration();
  }

  public boolean isMilestone() {
    return duration().signum() == 0;
  }

  public boolean isChanged() {
    return duration().compareTo(before.duration()) != 0 || addedCost().signum() != 0;
  }

  public BigDecimal addedCost() {
    return Decimals.normal(scheduled.mode().cost().subtract(before.cost()));
  }
}
