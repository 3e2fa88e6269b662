package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;
import java.util.Arrays;

/** One pass over the project: lay the choice out, draw a forest and noise, and optimise on it. */
final class Sweep {
  /** How often a sweep may also change the buffers, which about doubles its cost. */
  private static final double BUFFER_SHARE = 0.3;

  final Frame frame;
  final Prices prices;

  private final Walk walk;
  private final FlatProblem problem;
  private final Rng rng;
  private final Forest forest;
  private final ForestProgramme programme;
  private final LiveSchedule stretched;
  private final long[] slackCap;

  Sweep(Walk walk, LiveSchedule stretched) {
    this.walk = walk;
    this.stretched = stretched;
    problem = walk.problem;
    rng = walk.rng;
    slackCap = new long[problem.size];
    frame = new Frame(problem);
    prices = new Prices(problem, frame);
    forest = new Forest(problem, walk.scales.time());
    programme = new ForestProgramme(problem, frame, forest, prices);
  }

  /** Changes {@code choice}, which must equal the walk's and end within the horizon. */
  void run(int[] choice, long horizon, double temperature) {
    frame.layOut(choice, horizon, rng.unit(), walk.tariff.breakEven(), 0);
    forest.draw(frame, horizon, rng);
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
    programme.optimise(choice, (long) (walk.scales.time() * (0.5 + rng.unit())));
  }

  /** An activity that a stretch delays has only the slack that the stretch leaves it. */
  void setPrices() {
    Arrays.fill(slackCap, problem.deadline);
    if (walk.tariff.turns > 0) {
      stretched.reset(walk.tariff.turns);
      frame.path.forward(walk.choice);
      for (int j = 0; j < slackCap.length; j++) {
        if (stretched.start(j) > frame.path.early[j]) {
          slackCap[j] = stretched.slack(j);
        }
      }
    }
    prices.set(walk.tariff, slackCap);
  }

  /** Just enough slack for some mode not to be critical. */
  private long randomBuffer() {
    int j = rng.below(problem.size);
    int mode = rng.chance(0.5) ? problem.firstMode[j + 1] - 1 : rng.mode(problem, j);
    return problem.criticalSlack[mode] + 1;
  }
}
