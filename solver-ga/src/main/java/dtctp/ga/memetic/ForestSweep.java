package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;
import java.util.Arrays;

/**
 * A large neighbourhood move over the whole project: lay the choice out, draw a forest and noise,
 * and optimise on it.
 */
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
      offerBuffers(choice);
    }
    prices.shake(temperature, rng);
    setPrices();
    if (!problem.model.isMonotone() && rng.chance(0.5)) {
      withholdRewards();
    }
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

  /** Gives each activity a second buffer to choose: its own, one for all, or a common change. */
  private void offerBuffers(int[] choice) {
    if (rng.chance(0.4)) {
      prices.levels = 2;
      for (int j = 0; j < problem.size; j++) {
        int mode = Math.max(problem.firstMode[j], choice[j] - rng.below(3));
        boolean spared = layout.buffer[j] > problem.criticalSlack[choice[j]];
        prices.buffer[1][j] = spared && rng.chance(0.7) ? 0 : problem.criticalSlack[mode] + 1;
      }
    } else if (rng.chance(0.5)) {
      prices.offerBuffer(0, rng.chance(0.2) ? 0 : randomBuffer());
    } else {
      long buffer = randomBuffer();
      prices.offerBuffer(1, ((buffer - randomBuffer()) / 2) | 1);
    }
  }

  /** A mode too short to be critical earns no reward, unless its neighbours take up its slack. */
  private void withholdRewards() {
    for (int j = trajectory.disruptions.prefix; j < problem.size; j++) {
      long window = layout.duration[j] + Math.min(slackCap[j], layout.path.slack(j));
      for (int m = problem.firstMode[j];
          m < problem.firstMode[j + 1] && window - problem.duration[m] > problem.criticalSlack[m];
          m++) {
        prices.withholdReward(m);
      }
    }
  }

  /** Just enough slack for some mode not to be critical. */
  private long randomBuffer() {
    int j = rng.below(problem.size);
    int mode = rng.chance(0.5) ? problem.firstMode[j + 1] - 1 : rng.mode(problem, j);
    return problem.criticalSlack[mode] + 1;
  }
}
