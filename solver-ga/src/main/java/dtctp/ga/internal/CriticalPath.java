package dtctp.ga.internal;

import java.util.Arrays;

/** Earliest and latest starts, by passes over the list of links that have no inner loop or jump. */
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
    Arrays.fill(early, 0);
    pushLater(early, 0);
    long makespan = 0;
    for (int j = 0; j < duration.length; j++) {
      makespan = Math.max(makespan, early[j] + duration[j]);
    }
    return makespan;
  }

  /** Sets {@link #late}, after {@link #forward}. */
  public void backward(long deadline) {
    for (int j = 0; j < duration.length; j++) {
      late[j] = deadline - duration[j];
    }
    pushEarlier(late);
  }

  public long slack(int activity) {
    return late[activity] - early[activity];
  }

  /** Delays starts as little as the links from {@code fromLink} on require. */
  public void pushLater(long[] start, int fromLink) {
    int[] tail = problem.tail;
    int[] head = problem.head;
    for (int link = fromLink; link < tail.length; link++) {
      int i = tail[link];
      int j = head[link];
      start[j] = Branchless.max(start[j], start[i] + duration[i]);
    }
  }

  /** Advances starts as little as the links require. */
  public void pushEarlier(long[] start) {
    int[] tail = problem.tail;
    int[] head = problem.head;
    for (int link = tail.length - 1; link >= 0; link--) {
      int i = tail[link];
      start[i] = Branchless.min(start[i], start[head[link]] - duration[i]);
    }
  }
}
