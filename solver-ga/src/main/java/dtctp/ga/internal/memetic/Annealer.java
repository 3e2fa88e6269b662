package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;

/** Cools a walk. A heat is a temperature as a share of the problem's {@link Scales#cost}. */
final class Annealer {
  private static final double LAST_HEAT = 0.003;
  private static final double POLISH_SHARE = 0.1;
  private static final int QUIET_SWEEPS = 2;

  /** Whole evaluations are dear, so a step tries only this many with the true objective. */
  private static final int TRUE_TRIALS = 16;

  /** Up to this size the true objective judges every step; beyond it, ever more rarely. */
  private static final double TINY = 8;

  private final Walk walk;
  private final FlatProblem problem;
  private final Sweep sweep;
  private final Refiner refiner;
  private final SmoothJudge smoothJudge;
  private final TrueJudge trueJudge;
  private final boolean judging;

  Annealer(Walk walk, Sweep sweep, SmoothJudge smoothJudge, Part without) {
    this.walk = walk;
    this.sweep = sweep;
    this.smoothJudge = smoothJudge;
    problem = walk.problem;
    refiner = new Refiner(walk, sweep);
    trueJudge = new TrueJudge(walk);
    judging = problem.usesCriticality() && without != Part.REFINER;
  }

  void cool(int sweeps, double heat) {
    if (!judging) {
      sweepFreely(sweeps, heat);
      return;
    }
    if (walk.rng.chance(TINY / problem.size)) {
      refine(trueJudge, sweeps, heat, TRUE_TRIALS);
      return;
    }
    int polish = (int) (sweeps * POLISH_SHARE);
    if (problem.model.isMonotone()) {
      sweepFreely(sweeps - polish, heat);
      walk.returnToBest();
    } else {
      refine(smoothJudge, sweeps - polish, heat, Integer.MAX_VALUE);
    }
    refine(trueJudge, polish, LAST_HEAT, TRUE_TRIALS);
  }

  /** Sweeps whose every outcome is taken; the last are free of noise. */
  private void sweepFreely(int sweeps, double heat) {
    for (int s = 0; s < sweeps && walk.mayStep(); s++) {
      sweep.run(
          walk.choice, walk.horizon, s < sweeps - QUIET_SWEEPS ? temperature(heat, s, sweeps) : 0);
      walk.settle();
    }
  }

  private void refine(Judge judge, int sweeps, double heat, int trials) {
    for (int s = 0; s < sweeps && walk.mayStep(); s++) {
      refiner.step(judge, temperature(heat, s, sweeps), trials);
      walk.settle();
    }
  }

  private double temperature(double heat, int done, int sweeps) {
    return walk.scales.cost() * heat * StrictMath.pow(LAST_HEAT / heat, (double) done / sweeps);
  }
}
