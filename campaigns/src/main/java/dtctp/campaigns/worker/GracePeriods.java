package dtctp.campaigns.worker;

import dtctp.campaigns.store.Task;
import dtctp.catalogue.Trait;

/** What happens after a run's time limit. All times are seconds from the start of the run. */
public final class GracePeriods {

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
}
