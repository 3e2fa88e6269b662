package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.CriticalPath;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import java.util.Arrays;

/**
 * A choice laid out in time. Both {@code start} and {@code start + buffer} are feasible schedules,
 * so each activity has at least its buffer of slack, and keeps it if both stay feasible.
 */
final class BufferedSchedule {
  final long[] start;
  final long[] buffer;
  final long[] duration;
  final CriticalPath path;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final long[] latest;
  private final long[] needed;

  BufferedSchedule(FlatProblem problem) {
    this.problem = problem;
    graph = problem.graph;
    path = new CriticalPath(problem);
    duration = path.duration;
    start = new long[problem.size];
    buffer = new long[problem.size];
    latest = new long[problem.size];
    needed = new long[problem.size];
  }

  /**
   * Lays out a choice that meets its dates and ends within {@code horizon}.
   *
   * @param lateness from 0, the earliest layout, to 1, the latest
   * @param threshold activities that deviate by more and are not critical are kept so
   * @param leastBuffer the buffer of every activity that has this much slack
   */
  void layOut(int[] choice, long horizon, double lateness, long threshold, long leastBuffer) {
    path.forward(choice);
    place(choice, horizon, lateness, threshold, leastBuffer);
  }

  /** Lays out a choice midway, as if its activities took these lengths, with one buffer for all. */
  void layOutPadded(int[] choice, long[] length, long horizon, long buffer) {
    System.arraycopy(length, 0, duration, 0, length.length);
    graph.earliestStarts(duration, path.early);
    place(choice, horizon, 0.5, DisruptionPrices.NEVER, buffer);
  }

  private void place(
      int[] choice, long horizon, double lateness, long threshold, long leastBuffer) {
    if (!problem.usesCriticality()) {
      path.backward(horizon);
      blend(start, path.early, path.late, lateness);
      return;
    }
    path.backward(problem.deadline);
    for (int j = 0; j < choice.length; j++) {
      long slack = path.slack(j);
      long safe = problem.criticalSlack[choice[j]] + 1;
      long worthKeeping =
          Branchless.lessMask(threshold, problem.deviation[choice[j]])
              & ~Branchless.lessMask(slack, safe);
      needed[j] = Branchless.max(safe & worthKeeping, Branchless.min(slack, leastBuffer));
      buffer[j] = path.early[j] + needed[j];
      latest[j] =
          Branchless.min(path.late[j] - needed[j], graph.lastFinish(j, horizon) - duration[j]);
    }
    graph.pushLater(path.duration, buffer, 0);
    graph.pushEarlier(path.duration, latest);
    blend(start, path.early, latest, lateness);
    blend(buffer, buffer, path.late, lateness);
    if (graph.hasCalendars()) {
      // The repair of the first mean may have used up a buffer.
      Arrays.setAll(buffer, j -> Math.max(buffer[j], start[j] + needed[j]));
      graph.pushLater(duration, buffer, 0);
    }
    for (int j = 0; j < choice.length; j++) {
      buffer[j] -= start[j];
    }
  }

  /**
   * Rounding a mean of two schedules down keeps it feasible, as long as the mean is exact and the
   * links are sums.
   */
  private void blend(long[] into, long[] earliest, long[] latest, double lateness) {
    long weight = (long) (lateness * 256);
    for (int j = 0; j < into.length; j++) {
      into[j] = earliest[j] + (((latest[j] - earliest[j]) * weight) >> 8);
    }
    if (graph.hasCalendars()) {
      graph.pushLater(duration, into, 0);
    }
  }

  /**
   * The free time on a link, from its tail as laid out here to its head as laid out in another: the
   * lesser of those in the undelayed and the delayed schedules.
   */
  long bufferedGap(int link, BufferedSchedule other) {
    int i = graph.tail[link];
    int j = graph.head[link];
    return other.time(j, graph.toFinish[link])
        - after(graph, link, time(i, graph.fromFinish[link]), buffer[i], other.buffer[j]);
  }

  /** The time to which a link holds its head's end, if it holds with both buffers too. */
  static long after(PrecedenceGraph graph, int link, long time, long tailBuffer, long headBuffer) {
    long held = graph.after(link, time);
    return Branchless.max(
        held, (tailBuffer == 0 ? held : graph.after(link, time + tailBuffer)) - headBuffer);
  }

  /** The adjoint of {@link #after}. */
  static long before(PrecedenceGraph graph, int link, long time, long tailBuffer, long headBuffer) {
    long allowed = graph.before(link, time);
    return Branchless.min(
        allowed, (headBuffer == 0 ? allowed : graph.before(link, time + headBuffer)) - tailBuffer);
  }

  long time(int activity, boolean atFinish) {
    return atFinish ? start[activity] + duration[activity] : start[activity];
  }
}
