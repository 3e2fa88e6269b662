package dtctp.core.solving;

/** The earliest and latest starts of one choice, by the critical path method. */
public final class CriticalPath {
  public final long[] duration;
  public final long[] early;
  public final long[] late;

  private final FlatProblem problem;

  public CriticalPath(FlatProblem problem) {
    this.problem = problem;
    duration = new long[problem.size];
    early = new long[problem.size];
    late = new long[problem.size];
  }

  /** Takes the durations of a choice, sets {@link #early}, and returns the makespan. */
  public long forward(int[] choice) {
    for (int j = 0; j < duration.length; j++) {
      duration[j] = problem.duration[choice[j]];
    }
    return problem.graph.earliestStarts(duration, early);
  }

  /** Sets {@link #late}, after {@link #forward}. */
  public void backward(long deadline) {
    problem.graph.latestStarts(duration, deadline, late);
  }

  /** What the finishes of the milestones cost, after {@link #forward}. */
  public long milestoneCost() {
    long sum = 0;
    for (int j : problem.milestones) {
      sum += problem.milestoneCost(j, early[j] + duration[j]);
    }
    return sum;
  }

  public long slack(int activity) {
    return late[activity] - early[activity];
  }

  /** Whether the choice of the last {@link #forward} meets its activities' own dates. */
  public boolean meetsDates() {
    return problem.graph.tardiness(duration, early) == 0;
  }
}
