package dtctp.ga.memetic;

import dtctp.core.solving.CriticalPath;
import dtctp.ga.baseline.Rng;

/**
 * Moves a choice towards the {@link QuickestChoice} until it meets its dates and a horizon,
 * spreading the changes over the paths that overrun. Each such path has an activity that can still
 * move, or it would overrun in the quickest choice too.
 */
final class ScheduleRepair {

  private final CriticalPath path;
  private final Rng rng;
  private final int[] quickest;

  ScheduleRepair(Trajectory trajectory) {
    rng = trajectory.rng;
    quickest = trajectory.quickest;
    path = new CriticalPath(trajectory.problem);
  }

  /** The horizon must not be below the makespan of the quickest choice. */
  void fit(int[] choice, long horizon) {
    double least = 0.01;
    for (long makespan = path.forward(choice);
        makespan > horizon || !path.meetsDates();
        makespan = path.forward(choice)) {
      path.backward(horizon);
      least *= 1.1;
      for (int j = 0; j < choice.length; j++) {
        long overrun = -path.slack(j);
        if (overrun > 0
            && choice[j] != quickest[j]
            && rng.chance(least + (double) overrun / (double) makespan)) {
          choice[j] += Integer.signum(quickest[j] - choice[j]);
        }
      }
    }
  }
}
