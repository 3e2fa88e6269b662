package dtctp.ga.internal.memetic;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

/** One thread's tools for making members. Temperatures are shares of {@link ProblemScales#cost}. */
final class Breeder {
  private static final double FOUNDER_TEMPERATURE = 0.015;

  private static final double MIXING_TEMPERATURE = 0.05;
  private static final double LEAST_TEMPERATURE = 0.012;
  private static final double TEMPERATURE_RANGE = 5;
  private static final int TAKE_BACKS = 4;

  final Trajectory trajectory;

  private final FlatProblem problem;
  private final Rng rng;
  private final ScheduleRepair repair;
  private final Founder founder;
  private final Annealer annealer;
  private final MinCutCrossover crossover;
  private final boolean recombining;
  private final int sweeps;

  Breeder(
      FlatProblem problem, int[] quickest, Search search, boolean verifying, MemeticPart without) {
    this.problem = problem;
    trajectory = new Trajectory(problem, quickest, search, verifying);
    rng = trajectory.rng;
    LagrangianScorer scorer = new LagrangianScorer(trajectory);
    ForestSweep sweep = new ForestSweep(trajectory, scorer.schedule);
    repair = new ScheduleRepair(trajectory);
    founder = new Founder(trajectory, sweep, repair, scorer, without);
    annealer = new Annealer(trajectory, sweep, scorer, without);
    crossover = new MinCutCrossover(trajectory, sweep);
    recombining = without != MemeticPart.FUSION;
    sweeps = problem.model.isMonotone() ? 16 : 50;
  }

  Member found(boolean first) {
    founder.found(first);
    annealer.cool(sweeps, FOUNDER_TEMPERATURE);
    return trajectory.result();
  }

  /** Improves a given member so gently that it keeps its shape. */
  Member polish(Member start) {
    trajectory.disruptions.reset(start.reward(), 0);
    trajectory.moveTo(start.choice());

    trajectory.aimAt(
        problem.scaled.hasTimeCost() ? trajectory.evaluator.makespan() : problem.deadline);
    annealer.polish(sweeps);
    return trajectory.result();
  }

  /** Mixes the parents, anneals the mixture, and then takes back from them whatever pays. */
  Member breed(Member one, Member other) {
    trajectory.disruptions.reset(one.reward(), 0);
    trajectory.moveTo(one.choice());
    choosePrefix();
    if (recombining) {
      crossover.recombine(other.choice(), MIXING_TEMPERATURE * trajectory.scales.cost());
    }
    chooseHorizon();
    scramble();
    trajectory.forgetBest();
    trajectory.settle();
    annealer.cool(sweeps, drawTemperature());
    for (int k = 0; recombining && k < TAKE_BACKS; k++) {
      trajectory.returnToBest();
      crossover.recombine((k % 2 == 0 ? one : other).choice(), 0);
      trajectory.note();
    }
    return trajectory.result();
  }

  /** A small project can afford a hot start now and then, and needs it to leave a deep basin. */
  private double drawTemperature() {
    double range = rng.chance(Math.min(0.5, 8.0 / problem.size)) ? 2 : 1;
    return LEAST_TEMPERATURE * StrictMath.pow(TEMPERATURE_RANGE, range * rng.unit());
  }

  /** In a tiny project one cliff of the objective can hide the optimum from every sweep. */
  private void scramble() {
    if (rng.chance(3.0 / problem.size)) {
      for (int k = rng.below(6); k >= 0; k--) {
        int j = rng.below(problem.size);
        trajectory.choice[j] = rng.mode(problem, j);
      }
    }
    repair.fit(trajectory.choice, trajectory.horizon);
  }

  /**
   * Another last stretch reshapes the whole cascade, which a small project recovers from sooner.
   */
  private void choosePrefix() {
    if (problem.model == CostModel.SLACK) {
      int prefix = trajectory.evaluator.prefix();
      if (rng.chance(Math.min(0.7, 0.3 + 40.0 / problem.size))) {
        prefix += (rng.chance(0.5) ? 1 : -1) * (1 + rng.below(1 + prefix / 4));
      }
      trajectory.disruptions.prefix = Math.max(0, Math.min(problem.gamma, prefix));
    }
  }

  /** A sweep cannot move all the last activities together, so the makespan is tried from here. */
  private void chooseHorizon() {
    trajectory.horizon = problem.deadline;
    if (problem.scaled.hasTimeCost()) {
      trajectory.evaluator.evaluate(trajectory.choice);
      long distance =
          (long) StrictMath.pow((double) trajectory.room() + 2, rng.unit() * rng.unit());
      long wanted = trajectory.evaluator.makespan() + (rng.below(3) - 1) * distance;
      trajectory.aimAt(problem.scaled.due > 0 && rng.chance(0.2) ? problem.scaled.due : wanted);
    }
  }
}
