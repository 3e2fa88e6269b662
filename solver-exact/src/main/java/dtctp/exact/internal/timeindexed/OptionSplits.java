package dtctp.exact.internal.timeindexed;

import org.jspecify.annotations.Nullable;

/** Splits an activity's options into shorter and longer ones. */
final class OptionSplits {
  private OptionSplits() {}

  /** Null if every activity has just one option left. */
  static @Nullable Split best(Subproblem problem, double[] likelihood) {
    Options options = problem.grid.options;
    Split best = null;
    for (int j = 0; j < options.links.size; j++) {
      best = Split.better(best, best(problem, likelihood, j));
    }
    return best;
  }

  private static @Nullable Split best(Subproblem problem, double[] likelihood, int j) {
    Options options = problem.grid.options;
    double meanCost = 0;
    int last = 0;
    for (int o = options.first[j]; o < options.first[j + 1]; o++) {
      meanCost += likelihood[o] * options.costAt(o, problem.threshold);
      last = likelihood[o] > 0 ? o : last;
    }
    double shorter = 0;
    double covariance = 0;
    Split best = null;
    for (int o = options.first[j]; o < last; o++) {
      if (likelihood[o] > 0) {
        int cut = o;
        shorter += likelihood[o];
        covariance += likelihood[o] * (options.costAt(o, problem.threshold) - meanCost);
        Split split =
            Split.of(
                windows -> windows.keep(j, option -> option <= cut),
                windows -> windows.keep(j, option -> option > cut),
                shorter,
                1 + Math.abs(covariance));
        best = Split.better(best, split);
      }
    }
    return best;
  }
}
