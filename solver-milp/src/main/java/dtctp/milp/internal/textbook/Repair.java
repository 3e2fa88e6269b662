package dtctp.milp.internal.textbook;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/** Makes a master's modes meet the deadline, since Benders has no solution until its last round. */
final class Repair {
  private Repair() {}

  /**
   * Keeps each mode that fits, and otherwise takes the cheapest that does. Every activity must
   * leave its followers their fastest durations, and what share it can of the rest that they wish
   * for.
   */
  static int[] of(ScaledProblem problem, int[] wished) {
    long[] fastest = new long[problem.size];
    long[] asWished = new long[problem.size];
    Arrays.setAll(fastest, j -> Arrays.stream(problem.duration[j]).min().orElseThrow());
    Arrays.setAll(asWished, j -> problem.duration[j][wished[j]]);
    long[] fastTail = tails(problem, fastest);
    long[] wishedTail = tails(problem, asWished);
    int[] choice = wished.clone();
    long[] finish = new long[problem.size];
    for (int j = 0; j < problem.size; j++) {
      long start = Arrays.stream(problem.predecessors[j]).mapToLong(i -> finish[i]).max().orElse(0);
      long spare = problem.deadline - start - fastest[j] - fastTail[j];
      long own = asWished[j] - fastest[j];
      long all = own + wishedTail[j] - fastTail[j];
      if (all > spare) {
        long share =
            Math.min(spare, (long) Math.ceil((double) spare * (double) own / (double) all));
        if (share < own) {
          choice[j] = cheapestWithin(problem, j, fastest[j] + share);
        }
      }
      finish[j] = start + problem.duration[j][choice[j]];
    }
    return choice;
  }

  private static long[] tails(ScaledProblem problem, long[] duration) {
    long[] tail = new long[problem.size];
    for (int j = problem.size - 1; j >= 0; j--) {
      tail[j] =
          Arrays.stream(problem.successors[j])
              .mapToLong(s -> tail[s] + duration[s])
              .max()
              .orElse(0);
    }
    return tail;
  }

  private static int cheapestWithin(ScaledProblem problem, int j, long longest) {
    int best = -1;
    for (int m = 0; m < problem.cost[j].length; m++) {
      if (problem.duration[j][m] <= longest
          && (best < 0 || problem.cost[j][m] < problem.cost[j][best])) {
        best = m;
      }
    }
    return best;
  }
}
