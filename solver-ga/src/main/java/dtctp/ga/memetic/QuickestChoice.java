package dtctp.ga.memetic;

import dtctp.core.Search;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.FlatProblem;
import java.util.Optional;

/**
 * The choice that every repair falls back on: on time, and with as short a makespan as a bisection
 * on the deadline finds. It is the shortest modes unless a shorter mode can delay the project.
 */
final class QuickestChoice {
  private static final int MOST_PROBES = 10;
  private static final long EFFORT_PER_PROBE = 1_000_000;

  private QuickestChoice() {}

  /** Empty if the search ends before any choice is known to be on time. */
  static Optional<int[]> of(FlatProblem problem, Search search) {
    Optional<int[]> onTime = problem.feasibleChoice(search);
    return problem.graph.isPlain()
        ? onTime
        : onTime.map(choice -> quicken(problem, choice, search));
  }

  private static int[] quicken(FlatProblem problem, int[] choice, Search search) {
    CriticalPath path = new CriticalPath(problem);
    long least = problem.scaled.makespanBound();
    for (int probe = 0; ; probe++) {
      for (int j = 0; j < problem.size; j++) {
        choice[j] = problem.graph.shorterCanDelay(j) ? choice[j] : problem.firstMode[j];
      }
      long makespan = path.forward(choice);
      if (makespan <= least || probe == MOST_PROBES || search.isOver()) {
        return choice;
      }
      long deadline = probe == 0 ? least : (least + makespan) / 2;
      Feasibility feasibility = new Feasibility(problem.scaled, deadline);
      if (feasibility.tryFor(EFFORT_PER_PROBE) == Feasibility.Verdict.FEASIBLE) {
        problem.fromScaled(feasibility.witness().orElseThrow(), choice);
      } else {
        least = deadline + 1;
      }
    }
  }
}
