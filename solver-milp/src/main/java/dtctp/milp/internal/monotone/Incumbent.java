package dtctp.milp.internal.monotone;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/** The search's best choice, and the way from the relaxation's likelihoods to a better one. */
final class Incumbent {
  private final Search search;
  private final ScaledProblem problem;
  private final Options options;

  /** The latest finishes that the shortest modes allow. */
  private final long[] latestFinish;

  private int[] lastOffered = {};

  Incumbent(Search search, ScaledProblem problem, Options options) {
    this.search = search;
    this.problem = problem;
    this.options = options;
    latestFinish = new long[problem.size];
    for (int j = problem.size - 1; j >= 0; j--) {
      latestFinish[j] = problem.deadline;
      for (int k : problem.successors[j]) {
        latestFinish[j] =
            Math.min(latestFinish[j], latestFinish[k] - options.duration[options.first[k]]);
      }
    }
    if (search.bestModes().isEmpty()) {
      round(new double[options.count]);
    }
  }

  long objective() {
    return problem.toCost(search.bestObjective().orElseThrow());
  }

  /** The threshold at which the best choice costs least, or near it. */
  long threshold() {
    int[] choice = problem.toChoice(search.bestModes().orElseThrow());
    long[] deviations = new long[problem.size];
    var schedule =
        dtctp.core.Checker.check(problem.problem, search.bestModes().orElseThrow())
            .orElseThrow()
            .schedule();
    Arrays.setAll(
        deviations,
        j ->
            options.lanes == 1 || schedule.get(problem.fileIndex[j]).critical()
                ? problem.deviation[j][choice[j]]
                : 0);
    return Thresholds.firstUnpaid(deviations, problem.gamma);
  }

  /** Offers, activity by activity, the likeliest option that can still meet the deadline. */
  void round(double[] likelihood) {
    int[] choice = new int[problem.size];
    long[] finish = new long[problem.size];
    for (int j = 0; j < problem.size; j++) {
      long start = 0;
      for (int i : problem.predecessors[j]) {
        start = Math.max(start, finish[i]);
      }
      int best = options.first[j];
      for (int o = best + 1; o < options.first[j + 1]; o++) {
        if (likelihood[o] > likelihood[best] && start + options.duration[o] <= latestFinish[j]) {
          best = o;
        }
      }
      choice[j] = options.mode[best];
      finish[j] = start + options.duration[best];
    }
    if (!Arrays.equals(choice, lastOffered)) {
      lastOffered = choice;
      search.offer(problem.toModes(choice));
    }
  }
}
