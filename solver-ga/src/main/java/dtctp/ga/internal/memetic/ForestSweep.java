package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.Arrays;

/** One pass over the project: lay the choice out, draw a forest and noise, and optimise on it. */
final class ForestSweep {
  /** How often a sweep may also change the buffers, which about doubles its cost. */
  private static final double BUFFER_SHARE = 0.3;

  final BufferedSchedule layout;
  final ModePrices prices;

  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final Rng rng;
  private final SpanningForest forest;
  private final ForestProgramme programme;
  private final IncrementalSchedule stretched;
  private final long[] slackCap;

  ForestSweep(Trajectory trajectory, IncrementalSchedule stretched) {
    this.trajectory = trajectory;
    this.stretched = stretched;
    problem = trajectory.problem;
    rng = trajectory.rng;
    slackCap = new long[problem.size];
    layout = new BufferedSchedule(problem);
    prices = new ModePrices(problem, layout);
    forest = new SpanningForest(problem, trajectory.scales.time());
    programme = new ForestProgramme(problem, layout, forest, prices);
  }

  /** Changes {@code choice}, which must equal the trajectory's and end within the horizon. */
  void run(int[] choice, long horizon, double temperature) {
    layout.layOut(choice, horizon, rng.unit(), trajectory.disruptions.breakEven(), 0);
    forest.draw(layout, horizon, rng);
    prices.levels = 1;
    if (problem.usesCriticality() && rng.chance(BUFFER_SHARE)) {
      long buffer = randomBuffer();
      if (rng.chance(0.5)) {
        prices.offerBuffer(0, rng.chance(0.2) ? 0 : buffer);
      } else {
        prices.offerBuffer(1, ((buffer - randomBuffer()) / 2) | 1);
      }
    }
    prices.shake(temperature, rng);
    setPrices();
    programme.optimise(choice, (long) (trajectory.scales.time() * (0.5 + rng.unit())));
  }

  /** An activity that a stretch delays has only the slack that the stretch leaves it. */
  void setPrices() {
    Arrays.fill(slackCap, problem.deadline);
    if (trajectory.disruptions.prefix > 0) {
      stretched.reset(trajectory.disruptions.prefix);
      layout.path.forward(trajectory.choice);
      for (int j = 0; j < slackCap.length; j++) {
        if (stretched.start(j) > layout.path.early[j]) {
          slackCap[j] = stretched.slack(j);
        }
      }
    }
    prices.set(trajectory.disruptions, slackCap);
  }

  /** Just enough slack for some mode not to be critical. */
  private long randomBuffer() {
    int j = rng.below(problem.size);
    int mode = rng.chance(0.5) ? problem.firstMode[j + 1] - 1 : rng.mode(problem, j);
    return problem.criticalSlack[mode] + 1;
  }
}
