package dtctp.milp.internal.monotone;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** A division of one activity's open options in two. */
record Split(int activity, IntPredicate side, boolean likelySide, double score) {
  /** The split on which the relaxation hedges most; null if every activity has one option left. */
  static @Nullable Split best(Subproblem problem, double[] likelihood) {
    Options options = problem.windows.grid.options;
    Split best = null;
    for (int j = 0; j < options.first.length - 1; j++) {
      for (int o = options.first[j]; o < options.first[j + 1]; o++) {
        if (problem.windows.isOpen(o)) {
          int last = o;
          best = better(best, of(problem, likelihood, j, option -> option <= last));
        }
      }
      if (options.lanes == 2) {
        best = better(best, of(problem, likelihood, j, option -> options.slack[option] > 0));
      }
    }
    return best;
  }

  private static @Nullable Split better(@Nullable Split a, @Nullable Split b) {
    return a == null || (b != null && b.score > a.score) ? b : a;
  }

  private static @Nullable Split of(
      Subproblem problem, double[] likelihood, int j, IntPredicate side) {
    Options options = problem.windows.grid.options;
    double[] weight = new double[2];
    double[] ticks = new double[2];
    for (int o = options.first[j]; o < options.first[j + 1]; o++) {
      if (problem.windows.isOpen(o)) {
        int s = side.test(o) ? 1 : 0;
        weight[s] += likelihood[o];
        ticks[s] += likelihood[o] * problem.ticks[o];
      }
    }
    if (weight[0] == 0 || weight[1] == 0) {
      return null;
    }
    double difference = Math.abs(ticks[0] / weight[0] - ticks[1] / weight[1]);
    return new Split(j, side, weight[1] > weight[0], weight[0] * weight[1] * (difference + 1));
  }

  void keep(boolean kept, Windows windows) {
    Options options = windows.grid.options;
    for (int o = options.first[activity]; o < options.first[activity + 1]; o++) {
      if (side.test(o) != kept) {
        windows.close(o);
      }
    }
  }
}
