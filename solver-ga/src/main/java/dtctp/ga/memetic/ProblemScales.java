package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;

/**
 * The sizes of a problem's numbers, from which the search takes its temperatures and steps.
 *
 * @param cost the mean gap between the dearest and cheapest mode of an activity that has a choice
 * @param time the same for durations
 * @param buffer the slack at which an activity of usual length is safe in its longest mode
 */
record ProblemScales(double cost, double time, double buffer) {
  static ProblemScales of(FlatProblem problem) {
    double cost = 0;
    double time = 0;
    double buffer = 0;
    int counted = 0;
    for (int j = 0; j < problem.size; j++) {
      int first = problem.firstMode[j];
      int last = problem.firstMode[j + 1] - 1;
      cost +=
          (double)
              Math.max(
                  spread(problem.cost, first, last), spread(problem.deviation, first, last) / 2);
      time += (double) spread(problem.duration, first, last);
      buffer += (double) (problem.criticalSlack[last] + 1);
      counted += last > first ? 1 : 0;
    }
    counted = Math.max(1, counted);
    return new ProblemScales(
        Math.max(1, cost / counted), Math.max(1, time / counted), buffer / problem.size);
  }

  /** Where the {@link DisruptionPrices#reward} starts. */
  double usualReward() {
    return cost / 4;
  }

  static long spread(long[] values, int first, int last) {
    long least = values[first];
    long most = values[first];
    for (int m = first + 1; m <= last; m++) {
      least = Math.min(least, values[m]);
      most = Math.max(most, values[m]);
    }
    return most - least;
  }
}
