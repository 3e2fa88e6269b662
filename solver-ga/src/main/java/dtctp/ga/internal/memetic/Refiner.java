package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;

/**
 * Annealing in which a sweep only proposes. A sweep has to guess who will be critical; here each
 * independent part of its proposal, and some single changes, must pass the Metropolis test of a
 * {@link MoveScorer}.
 */
final class Refiner {
  private final Trajectory trajectory;
  private final FlatProblem problem;
  private final ForestSweep sweep;
  private final MoveSplitter splitter;
  private final int[] proposal;
  private final int singles;
  private double score;

  Refiner(Trajectory trajectory, ForestSweep sweep) {
    this.trajectory = trajectory;
    this.sweep = sweep;
    problem = trajectory.problem;
    // A change travels further in a large project, so fewer of them are worth their time.
    singles = 8 + Math.min(problem.size * 2 / 5, 50 + problem.size / 20);
    splitter = new MoveSplitter(problem);
    proposal = problem.fastestChoice();
  }

  /**
   * One unit of work, on a trajectory that has just settled. At most {@code trials} parts are
   * tried, and as many single changes.
   */
  void step(MoveScorer scorer, double temperature, int trials) {
    System.arraycopy(trajectory.choice, 0, proposal, 0, proposal.length);
    sweep.run(proposal, Math.max(trajectory.horizon, trajectory.evaluator.makespan()), temperature);
    score = scorer.open(temperature);
    int groups = splitter.split(trajectory.choice, sweep.layout, proposal);
    int offset = trajectory.rng.below(groups);
    for (int k = 0; k < Math.min(groups, trials); k++) {
      attempt(scorer, splitter.first[(offset + k) % groups], temperature);
    }
    for (int k = Math.min(trials, singles); k > 0; k--) {
      int j = trajectory.rng.below(problem.size);
      proposal[j] = trajectory.rng.otherMode(problem, j, trajectory.choice[j]);
      splitter.next[j] = MoveSplitter.END;
      attempt(scorer, j, temperature);
    }
  }

  private void attempt(MoveScorer scorer, int first, double temperature) {
    for (int j = first; j != MoveSplitter.END; j = splitter.next[j]) {
      exchange(j);
      scorer.touch(j);
    }
    double trial = scorer.score();
    double rise = (trial - score) / temperature;
    // Beyond 20 the chance is too small to be worth drawing.
    if (rise <= 0 || (rise < 20 && trajectory.rng.chance(StrictMath.exp(-rise)))) {
      score = trial;
      scorer.keep();
      return;
    }
    for (int j = first; j != MoveSplitter.END; j = splitter.next[j]) {
      exchange(j);
    }
    scorer.discard();
  }

  private void exchange(int j) {
    int mode = trajectory.choice[j];
    trajectory.choice[j] = proposal[j];
    proposal[j] = mode;
  }
}
