package dtctp.exact.internal.timeindexed;

import dtctp.core.Checker;
import dtctp.core.CostModel;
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

  /** Gives the search a first choice if it has none. */
  Incumbent(Search search, Options options) {
    this.search = search;
    this.problem = options.problem;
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

  long threshold() {
    long[] deviations =
        Checker.check(problem.problem, search.bestModes().orElseThrow())
            .orElseThrow()
            .schedule()
            .stream()
            .filter(activity -> problem.model == CostModel.HAZIR1 || activity.critical())
            .mapToLong(
                activity -> problem.gamma == 0 ? 0 : problem.toCost(activity.mode().deviation()))
            .toArray();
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
