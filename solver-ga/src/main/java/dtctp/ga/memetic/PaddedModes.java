package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;

/**
 * What belief propagation chooses between: each mode as it is, and perhaps once more with idle time
 * added that keeps its activity from being critical. Padding turns criticality, which depends on
 * whole paths, into a price for a length of time. The options of activity {@code j} are {@code
 * first[j]} up to {@code first[j + 1]}, shortest first.
 */
final class PaddedModes {
  final int[] first;
  final int[] mode;
  final long[] duration;

  private final FlatProblem problem;

  PaddedModes(FlatProblem problem) {
    this.problem = problem;
    int most = (problem.usesCriticality() ? 2 : 1) * problem.duration.length;
    first = new int[problem.size + 1];
    mode = new int[most];
    duration = new long[most];
  }

  /** Lists the modes alone. */
  void listBare() {
    list(Long.MAX_VALUE);
  }

  /** Adds a padded option for each mode that would be critical with only this much slack. */
  void list(long buffer) {
    int count = 0;
    for (int j = 0; j < problem.size; j++) {
      int end = problem.firstMode[j + 1];
      int padded = problem.graph.shorterCanDelay(j) ? end : problem.firstMode[j];
      while (padded < end && problem.criticalSlack[padded] < buffer) {
        padded++;
      }
      for (int bare = problem.firstMode[j]; bare < end || padded < end; count++) {
        long length =
            padded < end
                ? problem.duration[padded] + problem.criticalSlack[padded] + 1 - buffer
                : Long.MAX_VALUE;
        boolean takesBare = bare < end && problem.duration[bare] <= length;
        duration[count] = takesBare ? problem.duration[bare] : length;
        mode[count] = takesBare ? bare++ : padded++;
      }
      first[j + 1] = count;
    }
  }

  boolean isPadded(int option) {
    return duration[option] > problem.duration[mode[option]];
  }
}
