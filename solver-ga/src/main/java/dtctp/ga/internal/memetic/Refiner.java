package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;

/**
 * Annealing in which a sweep only proposes. A sweep has to guess who will be critical; here each
 * independent part of its proposal, and some single changes, must convince a {@link Judge}.
 */
final class Refiner {
  private final Walk walk;
  private final FlatProblem problem;
  private final Sweep sweep;
  private final Splitter splitter;
  private final int[] proposal;
  private final int singles;
  private double score;

  Refiner(Walk walk, Sweep sweep) {
    this.walk = walk;
    this.sweep = sweep;
    problem = walk.problem;
    // A change travels further in a large project, so fewer of them are worth their time.
    singles = 8 + Math.min(problem.size * 2 / 5, 50 + problem.size / 20);
    splitter = new Splitter(problem);
    proposal = problem.fastestChoice();
  }

  /** One unit of work. At most {@code trials} parts are tried, and as many single changes. */
  void step(Judge judge, double temperature, int trials) {
    System.arraycopy(walk.choice, 0, proposal, 0, proposal.length);
    sweep.run(proposal, problem.deadline, temperature);
    score = judge.open(temperature);
    int groups = splitter.split(walk.choice, sweep.frame, proposal);
    int offset = walk.rng.below(groups);
    for (int k = 0; k < Math.min(groups, trials); k++) {
      attempt(judge, splitter.first[(offset + k) % groups], temperature);
    }
    for (int k = Math.min(trials, singles); k > 0; k--) {
      int j = walk.rng.below(problem.size);
      proposal[j] = walk.rng.otherMode(problem, j, walk.choice[j]);
      splitter.next[j] = Splitter.END;
      attempt(judge, j, temperature);
    }
  }

  private void attempt(Judge judge, int first, double temperature) {
    for (int j = first; j != Splitter.END; j = splitter.next[j]) {
      exchange(j);
      judge.touch(j);
    }
    double trial = judge.score();
    double rise = (trial - score) / temperature;
    // Beyond 20 the chance is too small to be worth drawing.
    if (rise <= 0 || (rise < 20 && walk.rng.chance(StrictMath.exp(-rise)))) {
      score = trial;
      judge.keep();
      return;
    }
    for (int j = first; j != Splitter.END; j = splitter.next[j]) {
      exchange(j);
    }
    judge.discard();
  }

  private void exchange(int j) {
    int mode = walk.choice[j];
    walk.choice[j] = proposal[j];
    proposal[j] = mode;
  }
}
