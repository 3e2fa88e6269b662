package dtctp.ga.memetic;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;

/** One thread's tools for making members. Temperatures are shares of {@link ProblemScales#cost}. */
final class Breeder {
  private static final double MIXING_TEMPERATURE = 0.05;
  private static final int TAKE_BACKS = 4;

  /** The shares of children that get another threshold, and an earlier end. */
  private static final double FLOORED = 0.4;

  private static final double HASTENED = 0.2;

  final Trajectory trajectory;

  private final FlatProblem problem;
  private final Rng rng;
  private final ScheduleRepair repair;
  private final Founder founder;
  private final Annealer annealer;
  private final MinCutCrossover crossover;
  private final boolean recombining;
  private final Cooling cooling;

  Breeder(
      FlatProblem problem, int[] quickest, Search search, boolean verifying, MemeticPart without) {
    this.problem = problem;
    trajectory = new Trajectory(problem, quickest, search, verifying);
    rng = trajectory.rng;
    LagrangianScorer scorer = new LagrangianScorer(trajectory);
    ForestSweep sweep = new ForestSweep(trajectory, scorer.schedule);
    repair = new ScheduleRepair(trajectory);
    founder = new Founder(trajectory, sweep, repair, scorer, without);
    crossover = new MinCutCrossover(trajectory, sweep);
    annealer = new Annealer(trajectory, sweep, crossover, scorer, without);
    recombining = without != MemeticPart.FUSION;
    cooling = Cooling.of(problem.model);
  }

  Member found(FoundingRecipe recipe, boolean first) {
    trajectory.donors = null;
    founder.found(recipe, first);
    annealer.cool(
        cooling,
        cooling.founder() * StrictMath.pow(cooling.founderRange(), first ? 0 : rng.unit()));
    return trajectory.result();
  }

  /** Makes the plan of another deadline on time for this one, at random. */
  Member repaired(Member stranger) {
    trajectory.donors = null;
    trajectory.disruptions.reset(stranger.reward());
    System.arraycopy(stranger.choice(), 0, trajectory.choice, 0, problem.size);
    trajectory.horizon = problem.deadline;
    repair.fit(trajectory.choice, problem.deadline);
    trajectory.forgetBest();
    trajectory.settle();
    return trajectory.result();
  }

  /** Fits the plan of a later deadline to this one, in a few sweeps. */
  Member crashed(Member later, int sweeps) {
    repaired(later);
    annealer.sweepQuietly(sweeps);
    return trajectory.result();
  }

  /** Fits the plan of a nearby deadline to this one, so briefly that it keeps its shape. */
  Member transfer(Member neighbour, Population donors) {
    repaired(neighbour);
    trajectory.donors = recombining ? donors : null;
    trajectory.disruptions.prefix = problem.model.stretches() ? trajectory.evaluator.prefix() : 0;
    Cooling brief = cooling.brief();
    annealer.cool(brief, brief.child());
    return trajectory.result();
  }

  /** Improves a given member so gently that it keeps its shape. */
  Member polish(Member start) {
    trajectory.donors = null;
    trajectory.disruptions.reset(start.reward());
    trajectory.moveTo(start.choice());
    trajectory.aimAt(
        problem.scaled.hasTimeCost() ? trajectory.evaluator.makespan() : problem.deadline);
    annealer.polish(cooling.steps());
    return trajectory.result();
  }

  /** Mixes the parents, anneals the mixture, and then takes back from them whatever pays. */
  Member breed(Population population) {
    int size = population.size();
    int rank = Math.min(rng.below(size), rng.below(size));
    Member one = population.get(rank);
    Member other = population.get((rank + 1 + rng.below(size - 1)) % size);
    trajectory.donors = recombining ? population : null;
    trajectory.disruptions.reset(one.reward());
    trajectory.moveTo(one.choice());
    choosePrefix();
    if (recombining) {
      crossover.recombine(
          trajectory.choice, other.choice(), MIXING_TEMPERATURE * trajectory.scales.cost());
    }
    scramble();
    chooseHorizon();
    chooseOtherFloor();
    repair.fit(trajectory.choice, trajectory.horizon);
    trajectory.forgetBest();
    trajectory.settle();
    annealer.cool(cooling, drawTemperature());
    for (int k = 0; recombining && k < TAKE_BACKS; k++) {
      trajectory.returnToBest();
      crossover.recombine(trajectory.choice, (k % 2 == 0 ? one : other).choice(), 0);
      trajectory.note();
    }
    return trajectory.result();
  }

  /** A small project can afford a hot start now and then, and needs it to leave a deep basin. */
  private double drawTemperature() {
    boolean hot = problem.model.isMonotone() && rng.chance(Math.min(0.5, 8.0 / problem.size));
    return cooling.child() * StrictMath.pow(cooling.childRange(), (hot ? 2 : 1) * rng.unit());
  }

  /** In a tiny project one cliff of the objective can hide the optimum from every sweep. */
  private void scramble() {
    if (rng.chance(3.0 / problem.size)) {
      for (int k = rng.below(6); k >= 0; k--) {
        int j = rng.below(problem.size);
        trajectory.choice[j] = rng.mode(problem, j);
      }
    }
  }

  /**
   * Another last stretch reshapes the whole cascade, which a small project recovers from sooner.
   */
  private void choosePrefix() {
    if (problem.model.stretches()) {
      int prefix = trajectory.evaluator.prefix();
      if (rng.chance(Math.min(0.7, 0.3 + 40.0 / problem.size))) {
        prefix += (rng.chance(0.5) ? 1 : -1) * (1 + rng.below(1 + prefix / 4));
      }
      trajectory.disruptions.prefix = Math.max(0, Math.min(problem.gamma, prefix));
    }
  }

  /** Some children must do without the cheap way out that the parent's threshold offers. */
  private void chooseOtherFloor() {
    DisruptionPrices prices = trajectory.disruptions;
    if (problem.model == CostModel.HAZIR3 && rng.chance(FLOORED)) {
      double now =
          prices.otherThreshold == DisruptionPrices.NEVER
              ? prices.reward
              : (double) prices.otherThreshold;
      prices.otherFloor =
          rng.chance(0.3) ? DisruptionPrices.NEVER : (long) (now * (1 + 1.5 * rng.unit()));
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
    } else if (!problem.model.isMonotone() && rng.chance(HASTENED)) {
      // An earlier end is a larger buffer for all, which changes who is worth keeping critical.
      trajectory.evaluator.evaluate(trajectory.choice);
      long sooner = 1 + (long) (0.3 * rng.unit() * trajectory.scales.buffer());
      trajectory.aimAt(trajectory.evaluator.makespan() - sooner);
    }
  }
}
