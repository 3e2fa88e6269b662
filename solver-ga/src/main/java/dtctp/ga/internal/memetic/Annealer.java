package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;

/**
 * Simulated annealing with geometric cooling, in which a step is a whole {@link ForestSweep}.
 * Temperatures are given as shares of {@link ProblemScales#cost}. The choice stays on time.
 */
final class Annealer {
  private static final double LAST_TEMPERATURE = 0.003;
  private static final double POLISH_SHARE = 0.1;
  private static final int QUIET_SWEEPS = 2;

  /** Whole evaluations are dear, so a step tries only this many with the true objective. */
  private static final int TRUE_TRIALS = 16;

  /** Up to this size the true objective scores every step; beyond it, ever more rarely. */
  private static final double TINY = 8;

  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final ForestSweep sweep;
  private final Refiner refiner;
  private final LagrangianScorer lagrangian;
  private final ObjectiveScorer objective;
  private final boolean refining;

  Annealer(
      Trajectory trajectory, ForestSweep sweep, LagrangianScorer lagrangian, MemeticPart without) {
    this.trajectory = trajectory;
    this.sweep = sweep;
    this.lagrangian = lagrangian;
    problem = trajectory.problem;
    refiner = new Refiner(trajectory, sweep);
    objective = new ObjectiveScorer(trajectory);
    refining = problem.usesCriticality() && without != MemeticPart.REFINER;
  }

  void cool(int sweeps, double temperature) {
    if (!refining) {
      sweepFreely(sweeps, temperature);
      return;
    }
    if (trajectory.rng.chance(TINY / problem.size)) {
      refine(objective, sweeps, temperature, TRUE_TRIALS);
      return;
    }
    int polish = (int) (sweeps * POLISH_SHARE);
    if (problem.model.isMonotone()) {
      sweepFreely(sweeps - polish, temperature);
      trajectory.returnToBest();
    } else {
      refine(lagrangian, sweeps - polish, temperature, Integer.MAX_VALUE);
    }
    polish(polish);
  }

  /** Steps at the last temperature, by the true objective. */
  void polish(int sweeps) {
    if (refining) {
      refine(objective, sweeps, LAST_TEMPERATURE, TRUE_TRIALS);
    } else {
      sweepFreely(sweeps, LAST_TEMPERATURE);
    }
  }

  /** Sweeps whose every outcome is taken; the last are free of noise. */
  private void sweepFreely(int sweeps, double temperature) {
    for (int s = 0; s < sweeps && trajectory.mayStep(); s++) {
      sweep.run(
          trajectory.choice,
          trajectory.horizon,
          s < sweeps - QUIET_SWEEPS ? cooled(temperature, s, sweeps) : 0);
      trajectory.settle();
    }
  }

  private void refine(MoveScorer scorer, int sweeps, double temperature, int trials) {
    for (int s = 0; s < sweeps && trajectory.mayStep(); s++) {
      refiner.step(scorer, cooled(temperature, s, sweeps), trials);
      trajectory.settle();
    }
  }

  private double cooled(double temperature, int done, int sweeps) {
    return trajectory.scales.cost()
        * temperature
        * StrictMath.pow(LAST_TEMPERATURE / temperature, (double) done / sweeps);
  }
}
