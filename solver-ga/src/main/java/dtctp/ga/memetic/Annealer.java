package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import java.util.function.DoubleConsumer;

/**
 * Simulated annealing with geometric cooling, in which a step is a whole {@link ForestSweep}.
 * Temperatures are given as shares of {@link ProblemScales#cost}. The choice stays on time.
 */
final class Annealer {
  private static final double POLISH_TEMPERATURE = 0.003;
  private static final double POLISH_SHARE = 0.1;
  private static final int QUIET_SWEEPS = 2;

  /** Up to this size the true objective scores every step; beyond it, ever more rarely. */
  private static final double TINY = 8;

  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final ForestSweep sweep;
  private final Refiner refiner;

  private final boolean refining;

  Annealer(
      Trajectory trajectory,
      ForestSweep sweep,
      MinCutCrossover crossover,
      LagrangianScorer lagrangian,
      MemeticPart without) {
    this.trajectory = trajectory;
    this.sweep = sweep;

    problem = trajectory.problem;
    refiner = new Refiner(trajectory, sweep, crossover, lagrangian);

    refining = problem.usesCriticality() && without != MemeticPart.REFINER;
  }

  /** Cools from the given temperature to the schedule's last. */
  void cool(Cooling cooling, double first) {
    int steps = cooling.steps();
    if (!refining) {
      sweepFreely(steps, first, cooling.last());
      return;
    }
    if (trajectory.rng.chance(TINY / problem.size)) {
      refine(refiner::stepTruly, steps, first, cooling.last());
      return;
    }
    int polish = (int) (steps * POLISH_SHARE);
    if (problem.model.isMonotone()) {
      sweepFreely(steps - polish, first, cooling.last());
      trajectory.returnToBest();
    } else {
      refine(refiner::stepSmoothly, steps - polish, first, cooling.last());
    }
    polish(polish);
  }

  /** Steps with hardly any noise, by the true objective. */
  void polish(int steps) {
    if (refining) {
      refine(refiner::stepTruly, steps, POLISH_TEMPERATURE, POLISH_TEMPERATURE);
    } else {
      sweepQuietly(steps);
    }
  }

  void sweepQuietly(int steps) {
    sweepFreely(steps, POLISH_TEMPERATURE, POLISH_TEMPERATURE);
  }

  /** Sweeps whose every outcome is taken; the last are free of noise. */
  private void sweepFreely(int steps, double first, double last) {
    for (int s = 0; s < steps && trajectory.mayStep(); s++) {
      double temperature = s < steps - QUIET_SWEEPS ? between(first, last, (double) s / steps) : 0;
      sweep.run(trajectory.choice, trajectory.horizon, temperature);
      trajectory.settle();
    }
  }

  private void refine(DoubleConsumer step, int steps, double first, double last) {
    for (int s = 0; s < steps && trajectory.mayStep(); s++) {
      step.accept(between(first, last, (double) s / steps));
      trajectory.settle();
    }
  }

  private double between(double first, double last, double share) {
    return trajectory.scales.cost() * first * StrictMath.pow(last / first, share);
  }
}
