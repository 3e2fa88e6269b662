package dtctp.milp.internal.rounding;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.ScaledProblem;

/**
 * The 1-opt step that follows a rounding: one activity's mode changes at a time, for as long as
 * that lowers the lateness or, on time, the objective. It never takes a step uphill.
 */
final class OneOpt {
  private final Search search;
  private final FlatProblem problem;
  private final Evaluator evaluator;

  OneOpt(ScaledProblem scaled, Search search) {
    this.search = search;
    this.problem = new FlatProblem(scaled);
    this.evaluator = new Evaluator(problem, false);
  }

  /** Improves a choice, and offers the outcome of each pass that is on time. */
  void improve(int[] scaledChoice) {
    int[] choice = problem.fromScaled(scaledChoice, new int[problem.size]);
    long best = evaluator.fitness(choice);
    for (long before = Long.MAX_VALUE; best < before; ) {
      before = best;
      for (int j = 0; j < problem.size && !search.isOver(); j++) {
        best = improve(choice, j, best);
      }
      if (Evaluator.isOnTime(best)) {
        problem.offer(search, choice, best);
      }
    }
  }

  private long improve(int[] choice, int j, long present) {
    long best = present;
    int kept = choice[j];
    int first = kept;
    for (int mode = problem.firstMode[j]; mode < problem.firstMode[j + 1]; mode++) {
      choice[j] = mode;
      long fitness = mode == first ? present : evaluator.fitness(choice);
      if (fitness < best) {
        best = fitness;
        kept = mode;
      }
    }
    choice[j] = kept;
    return best;
  }
}
