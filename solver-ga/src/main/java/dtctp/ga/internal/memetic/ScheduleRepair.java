package dtctp.ga.internal.memetic;

import dtctp.core.internal.CriticalPath;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/** Shortens a choice until it ends by a horizon, spreading the cuts over the paths that overrun. */
final class ScheduleRepair {
  private final FlatProblem problem;
  private final CriticalPath path;
  private final Rng rng;

  ScheduleRepair(FlatProblem problem, Rng rng) {
    this.problem = problem;
    this.rng = rng;
    path = new CriticalPath(problem);
  }

  /** The horizon must not be below the fastest makespan. */
  void fit(int[] choice, long horizon) {
    double least = 0.01;
    for (long makespan = path.forward(choice);
        makespan > horizon;
        makespan = path.forward(choice)) {
      path.backward(horizon);
      least *= 1.1;
      for (int j = 0; j < choice.length; j++) {
        long overrun = -path.slack(j);
        if (overrun > 0
            && choice[j] > problem.firstMode[j]
            && rng.chance(least + (double) overrun / (double) makespan)) {
          choice[j]--;
        }
      }
    }
  }
}
