package dtctp.campaigns.worker;

import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Task;
import dtctp.catalogue.Trait;

/** What happens after a run's time limit. All times are seconds from the start of the run. */
public final class GracePeriods {

  /** How long a solver with a budget and no time limit may go without an evaluation. */
  private static final double LONGEST_IDLE = 60;

  /** How long a solver has to end once its evaluations are spent. */
  private static final double TO_WIND_UP = 3;

  private GracePeriods() {}

  /** Infinite without a time limit. */
  public static double limit(Task task) {
    Double seconds = task.limits().seconds();
    return seconds == null ? Double.POSITIVE_INFINITY : seconds;
  }

  /** The last moment at which a report counts. */
  static double lastReport(Task task) {
    return task.has(Trait.REPORTS_ON_RETURN) ? limit(task) * 1.05 + 1 : limit(task);
  }

  /** When a solver that has not ended is killed; infinite without a time limit. */
  public static double kill(Task task) {
    return limit(task) * 1.05 + (task.solver().outside() ? 1 : 3);
  }

  /** The same, for a solver that has spent this many evaluations, the last at this moment. */
  public static double kill(Task task, long evaluations, double lastEvaluation) {
    RunLimits limits = task.limits();
    if (evaluations == limits.budget()) {
      return Math.min(kill(task), lastEvaluation + TO_WIND_UP);
    }
    return limits.seconds() == null && limits.evaluations() != null
        ? lastEvaluation + LONGEST_IDLE
        : kill(task);
  }
}
