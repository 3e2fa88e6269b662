package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;

/**
 * Annealing in which a sweep only proposes. A sweep has to guess who will be critical; here each
 * independent part of its proposal, and some single changes, must pass the Metropolis test of a
 * {@link MoveScorer}.
 */
final class Refiner {
  private static final int TRUE_TRIALS = 16;

  /** How often a child's proposal comes from a member of the population instead of a sweep. */
  private static final double CROSSOVER_SHARE = 0.12;

  /** What a change may hope to save at other activities, as a share of the scale of costs. */
  private static final double ALLOWANCE = 0.15;

  private final Trajectory trajectory;
  private final ObjectiveScorer objective;
  private final FlatProblem problem;
  private final ForestSweep sweep;
  private final MoveSplitter splitter;
  private final int[] proposal;
  private final MinCutCrossover crossover;
  private final LagrangianScorer lagrangian;
  private final int singles;
  private final Rng rng;
  private double score;

  Refiner(
      Trajectory trajectory,
      ForestSweep sweep,
      MinCutCrossover crossover,
      LagrangianScorer lagrangian) {
    this.crossover = crossover;
    this.lagrangian = lagrangian;
    this.trajectory = trajectory;
    this.sweep = sweep;
    problem = trajectory.problem;
    objective = new ObjectiveScorer(trajectory);
    // A change travels further in a large project, so fewer of them are worth their time.
    singles = 48 + Math.min(problem.size * 12 / 5, 300 + problem.size * 3 / 10);
    rng = trajectory.rng;
    splitter = new MoveSplitter(problem);
    proposal = problem.fastestChoice();
  }

  /** One unit of work by the smooth score, on a trajectory that has just settled. */
  void stepSmoothly(double temperature) {
    tryProposal(lagrangian, temperature, Integer.MAX_VALUE);
    for (int k = 0; k < singles; k++) {
      int j = rng.below(problem.size);
      int mode = rng.otherMode(problem, j, trajectory.choice[j]);
      if (isPromising(j, mode, temperature)) {
        trySingle(lagrangian, j, mode, temperature);
      }
    }
    // With a threshold, more than gamma are critical and nothing absorbs.
    if (problem.model.stretches() && trajectory.disruptions.threshold == 0) {
      tryPrefix(temperature);
      tryPrefix(temperature);
    }
  }

  /** The same by the true objective. Whole evaluations are dear, so it tries only a few changes. */
  void stepTruly(double temperature) {
    tryProposal(objective, temperature, TRUE_TRIALS);
    for (int k = 0; k < TRUE_TRIALS; k++) {
      int j = rng.below(problem.size);
      trySingle(objective, j, rng.otherMode(problem, j, trajectory.choice[j]), temperature);
    }
  }

  private void tryProposal(MoveScorer scorer, double temperature, int mostGroups) {
    System.arraycopy(trajectory.choice, 0, proposal, 0, proposal.length);
    Population donors = trajectory.donors;
    if (donors != null && rng.chance(CROSSOVER_SHARE)) {
      crossover.recombine(proposal, donors.get(rng.below(donors.size())).choice(), temperature);
    } else {
      sweep.run(
          proposal, Math.max(trajectory.horizon, trajectory.evaluator.makespan()), temperature);
    }
    score = scorer.open(temperature);
    int groups = splitter.split(trajectory.choice, sweep.layout, proposal);
    int offset = rng.below(groups);
    for (int k = 0; k < Math.min(groups, mostGroups); k++) {
      attempt(scorer, splitter.first[(offset + k) % groups], temperature);
    }
  }

  /**
   * Delayed acceptance: most changes are late or too dear for their own activity, which shows
   * without following them through the network.
   */
  private boolean isPromising(int j, int mode, double temperature) {
    int present = trajectory.choice[j];
    DisruptionPrices prices = trajectory.disruptions;
    long longer = problem.duration[mode] - problem.duration[present];
    long slack = lagrangian.schedule.slack(j);
    // After a stretch, only the layout at the start of this step knows the unstretched slack.
    boolean late =
        prices.prefix == 0
            ? longer > slack
            : problem.duration[mode] - sweep.layout.duration[j] > sweep.layout.path.slack(j);
    if (mode == present || late) {
      return false;
    }
    double rise = prices.price(j, mode, slack - longer) - prices.price(j, present, slack);
    double allowance = ALLOWANCE * trajectory.scales.cost() + temperature;
    return rise <= 0
        || (rise < 5 * allowance && rise * rng.unit() < allowance * rng.unit() * rng.unit());
  }

  private void trySingle(MoveScorer scorer, int j, int mode, double temperature) {
    proposal[j] = mode;
    splitter.next[j] = MoveSplitter.END;
    attempt(scorer, j, temperature);
  }

  private void tryPrefix(double temperature) {
    int present = trajectory.disruptions.prefix;
    int step = (rng.chance(0.5) ? 1 : -1) * (1 + rng.below(3));
    lagrangian.setPrefix(Math.max(0, Math.min(problem.gamma - 1, present + step)));
    if (!accepts(lagrangian.score(), temperature)) {
      lagrangian.setPrefix(present);
      lagrangian.score();
    }
    lagrangian.keep();
  }

  private void attempt(MoveScorer scorer, int first, double temperature) {
    for (int j = first; j != MoveSplitter.END; j = splitter.next[j]) {
      exchange(j);
      scorer.touch(j);
    }
    if (accepts(scorer.score(), temperature)) {
      scorer.keep();
      return;
    }
    for (int j = first; j != MoveSplitter.END; j = splitter.next[j]) {
      exchange(j);
    }
    scorer.discard();
  }

  /** The Metropolis test; a trial that passes becomes the present score. */
  private boolean accepts(double trial, double temperature) {
    double rise = (trial - score) / temperature;
    // Beyond 20 the chance is too small to be worth drawing.
    if (rise <= 0 || (rise < 20 && rng.chance(StrictMath.exp(-rise)))) {
      score = trial;
      return true;
    }
    return false;
  }

  private void exchange(int j) {
    int mode = trajectory.choice[j];
    trajectory.choice[j] = proposal[j];
    proposal[j] = mode;
  }
}
