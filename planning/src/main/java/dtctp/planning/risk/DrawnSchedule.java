package dtctp.planning.risk;

import dtctp.core.solving.PrecedenceGraph;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The earliest schedule of one choice of modes, in one draw after another. */
final class DrawnSchedule {
  private final UncertainTimes times;
  private final PrecedenceGraph graph;
  private final UncertainTimes.Spread[] spread;
  private final Luck source;
  private final double[] luck;
  private final long[] duration;
  private final long[] start;
  private final boolean[] driving;

  /** The activities that can set the makespan. Between calendars, each end takes a search. */
  private final int[] last;

  private long makespan;

  DrawnSchedule(UncertainTimes times, int[] choice, Draws draws) {
    this.times = times;
    graph = times.graph;
    spread = new UncertainTimes.Spread[graph.size];
    Arrays.setAll(spread, j -> times.spread[j][choice[j]]);
    source = new Luck(draws);
    luck = new double[graph.size];
    duration = new long[graph.size];
    start = new long[graph.size];
    driving = new boolean[graph.size];
    last = IntStream.range(0, graph.size).filter(graph::canFinishLast).toArray();
  }

  /** Makes the next draw, and returns its makespan. */
  long next() {
    source.next(luck);
    for (int j = 0; j < graph.size; j++) {
      duration[j] = spread[j].at(luck[j]);
    }
    System.arraycopy(graph.startAfter, 0, start, 0, graph.size);
    graph.pushLater(duration, start, 0);
    makespan = 0;
    for (int j : last) {
      makespan = Math.max(makespan, end(j));
    }
    return makespan;
  }

  boolean isOnTime() {
    return makespan <= times.deadline && graph.tardiness(duration, start) == 0;
  }

  /** An activity's finish, counted as the makespan is. */
  long end(int j) {
    return Math.max(0, graph.end(j, start[j] + duration[j]));
  }

  /** Adds 1, in file order, for each activity from which tight links lead to the finish. */
  void countDriving(int[] counts) {
    for (int j : last) {
      driving[j] = end(j) == makespan;
    }
    for (int j = graph.size - 1; j >= 0; j--) {
      if (driving[j]) {
        driving[j] = false;
        counts[times.ticks.fileIndex[j]]++;
        for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
          int link = graph.linkIn[k];
          int i = graph.tail[link];
          driving[i] |= graph.headStart(link, start[i], duration[i], duration[j]) == start[j];
        }
      }
    }
  }
}
