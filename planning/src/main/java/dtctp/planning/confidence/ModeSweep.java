package dtctp.planning.confidence;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.Luck;
import dtctp.planning.risk.UncertainTimes;
import java.util.Arrays;

/**
 * Visits the activities in the order of their links, and tells for each of an activity's modes in
 * how many draws the plan would be on time with it. That is exact, and a whole sweep costs a few
 * passes of the critical path method for each draw.
 *
 * <p>Invariant: {@code start} holds the earliest starts of the visited activities, and the latest
 * starts of the others. A path that avoids the present activity is late in a draw exactly if a
 * date, or a link that passes over the activity, is violated by these times. {@code lateUntil}
 * holds the furthest place to which such a violation reaches.
 */
final class ModeSweep {
  /** Picks an activity's mode. */
  interface Chooser {
    int choose(int activity, int[] onTimeByMode);
  }

  private final UncertainTimes times;
  private final PrecedenceGraph graph;
  private final Luck source;

  /** By activity and draw, like the two below. */
  private final float[][] luck;

  private final long[][] duration;
  private final long[][] start;
  private final int[] lateUntil;

  /** By draw, what the links and dates allow the present activity's start, and then its finish. */
  private final long[][] earliest;

  private final long[][] latest;
  private int draws;

  /** Makes room for as many draws as these have. */
  ModeSweep(UncertainTimes times, Draws room) {
    this.times = times;
    graph = times.graph;
    source = new Luck(room);
    luck = new float[graph.size][room.samples()];
    duration = new long[graph.size][room.samples()];
    start = new long[graph.size][room.samples()];
    lateUntil = new int[room.samples()];
    earliest = new long[2][room.samples()];
    latest = new long[2][room.samples()];
  }

  /** Changes the choice on so many new draws, and returns in how many it is then on time. */
  int run(int[] choice, int count, Chooser chooser) {
    draws = count;
    double[] drawn = new double[graph.size];
    for (int d = 0; d < draws; d++) {
      source.next(drawn);
      for (int j = 0; j < graph.size; j++) {
        luck[j][d] = (float) drawn[j];
      }
    }
    Arrays.fill(lateUntil, -1);
    for (int j = graph.size - 1; j >= 0; j--) {
      drawDurations(j, choice[j]);
      placeLatest(j);
    }
    for (int j = 0; j < graph.size; j++) {
      findEarliest(j);
      if (times.spread[j].length > 1) {
        int mode = chooser.choose(j, onTimeByMode(j));
        if (mode != choice[j]) {
          choice[j] = mode;
          drawDurations(j, mode);
        }
      }
      placeEarliest(j);
    }
    return (int) Arrays.stream(lateUntil, 0, draws).filter(place -> place < graph.size).count();
  }

  private void drawDurations(int j, int mode) {
    UncertainTimes.Spread spread = times.spread[j][mode];
    for (int d = 0; d < draws; d++) {
      duration[j][d] = spread.at(luck[j][d]);
    }
  }

  private void findEarliest(int j) {
    for (long[] end : earliest) {
      Arrays.fill(end, 0, draws, graph.startAfter[j]);
    }
    for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
      int link = graph.linkIn[k];
      long[] held = earliest[graph.toFinish[link] ? 1 : 0];
      long[] begins = start[graph.tail[link]];
      long[] takes = duration[graph.tail[link]];
      long ofFinish = graph.fromFinish[link] ? -1 : 0;
      for (int d = 0; d < draws; d++) {
        held[d] = Branchless.max(held[d], graph.after(link, begins[d] + (takes[d] & ofFinish)));
      }
    }
  }

  private void findLatest(int j) {
    long last = graph.latestFinish(j, times.deadline);
    for (long[] end : latest) {
      Arrays.fill(end, 0, draws, last);
    }
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      long[] held = latest[graph.fromFinish[link] ? 1 : 0];
      long[] begins = start[graph.head[link]];
      long[] takes = duration[graph.head[link]];
      long ofFinish = graph.toFinish[link] ? -1 : 0;
      for (int d = 0; d < draws; d++) {
        held[d] = Branchless.min(held[d], graph.before(link, begins[d] + (takes[d] & ofFinish)));
      }
    }
  }

  private void placeLatest(int j) {
    findLatest(j);
    for (int d = 0; d < draws; d++) {
      start[j][d] = Branchless.min(latest[0][d], latest[1][d] - duration[j][d]);
      lateUntil[d] = Math.max(lateUntil[d], start[j][d] < graph.startAfter[j] ? j : -1);
    }
  }

  private void placeEarliest(int j) {
    long last = graph.latestFinish(j, times.deadline);
    long[] begins = start[j];
    long[] takes = duration[j];
    for (int d = 0; d < draws; d++) {
      begins[d] = Branchless.max(earliest[0][d], earliest[1][d] - takes[d]);
      lateUntil[d] = begins[d] + takes[d] > last ? graph.size : lateUntil[d];
    }
    for (int link = graph.firstOut[j]; link < graph.firstOut[j + 1]; link++) {
      int k = graph.head[link];
      for (int d = 0; d < draws; d++) {
        if (graph.headStart(link, begins[d], takes[d], duration[k][d]) > start[k][d]) {
          lateUntil[d] = Math.max(lateUntil[d], k);
        }
      }
    }
  }

  private int[] onTimeByMode(int j) {
    findLatest(j);
    UncertainTimes.Spread[] modes = times.spread[j];
    double shortest =
        Arrays.stream(modes).mapToDouble(UncertainTimes.Spread::low).min().orElseThrow();
    double longest =
        Arrays.stream(modes).mapToDouble(UncertainTimes.Spread::high).max().orElseThrow();
    int[] onTime = new int[modes.length];
    int withAny = 0;
    for (int d = 0; d < draws; d++) {
      if (lateUntil[d] > j || earliest[0][d] > latest[0][d] || earliest[1][d] > latest[1][d]) {
        continue;
      }
      double least = (double) (earliest[1][d] - latest[0][d]);
      double most = (double) (latest[1][d] - earliest[0][d]);
      if (least <= shortest && longest <= most) {
        withAny++;
        continue;
      }
      for (int mode = 0; mode < modes.length; mode++) {
        UncertainTimes.Spread spread = modes[mode];
        if (least <= spread.low() && spread.high() <= most) {
          onTime[mode]++;
        } else if (spread.low() <= most) {
          double takes = (double) spread.at(luck[j][d]);
          onTime[mode] += least <= takes && takes <= most ? 1 : 0;
        }
      }
    }
    for (int mode = 0; mode < modes.length; mode++) {
      onTime[mode] += withAny;
    }
    return onTime;
  }
}
