package dtctp.ga.internal.memetic;

import dtctp.ga.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/** One pass over the project: lay the choice out, draw a forest and noise, and optimise on it. */
public final class Sweep {
  private static final double TWO = Knob.of("two", 0.3);
  private static final double REACH = Knob.of("reach", 1);
  private static final double LEAST = Knob.of("least", 0.5);
  private static final double EXT = Knob.of("ext", 0);
  final Frame frame;
  final Prices prices;
  private final FlatProblem problem;
  private final Scales scales;
  private final Forest forest;
  private final ForestProgramme programme;
  private final Rng rng;

  Sweep(FlatProblem problem, Scales scales, Rng rng) {
    this.problem = problem;
    this.scales = scales;
    this.rng = rng;
    frame = new Frame(problem);
    prices = new Prices(problem, frame);
    forest = new Forest(problem, scales.time());
    programme = new ForestProgramme(problem, frame, forest, prices);
  }

  void run(int[] choice, long horizon, Tariff tariff, double temperature) {
    long leastBuffer = rng.chance(LEAST) ? randomBuffer() : 0;
    frame.layOut(
        choice,
        horizon,
        rng.chance(EXT) ? rng.below(2) : rng.unit(),
        tariff.threshold,
        leastBuffer);
    forest.draw(frame, horizon, rng);
    prices.levels = 1;
    if (problem.usesCriticality() && rng.chance(TWO)) {
      if (rng.chance(0.5)) {
        prices.offerBuffer(0, rng.chance(0.2) ? 0 : randomBuffer());
      } else {
        prices.offerBuffer(1, (randomBuffer() - randomBuffer()) / 2 | 1);
      }
    }
    prices.shake(temperature, rng);
    prices.set(tariff);
    programme.optimise(choice, (long) (scales.time() * REACH * (0.5 + rng.unit())));
  }

  /** Just enough slack for some mode not to be critical. */
  private long randomBuffer() {
    int j = rng.below(problem.size);
    int mode = rng.chance(0.5) ? problem.firstMode[j + 1] - 1 : problem.randomMode(j, rng);
    return problem.criticalSlack[mode] + 1;
  }
}
