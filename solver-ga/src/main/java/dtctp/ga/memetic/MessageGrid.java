package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.ga.baseline.Rng;

/**
 * A few evenly spaced times around each start and finish of a {@link BufferedSchedule}. Only
 * differences from the layout are rounded, so the choice that it holds lies exactly on the middle
 * cells.
 */
final class MessageGrid {
  static final int CELLS = 40;
  static final int MIDDLE = CELLS / 2;
  private static final double DITHER = 0.3;

  long step;
  final long[] start;
  final long[] finish;

  /** By how many cells a mode moves the finish, for the same start. */
  final int[] modeShift;

  /**
   * By how many cells the end that a link leaves may lie after the cell of the end that it holds.
   */
  final int[] linkRoom;

  final int[] firstStartCell;
  final int[] lastFinishCell;

  private final long[] buffer;

  /**
   * The latest finish and start from which the successors still end in time: in their shortest
   * modes, or in their present ones where a shorter mode can delay.
   */
  final long[] finishLimit;

  final long[] startLimit;

  private final FlatProblem problem;
  private final PaddedModes options;
  private final PrecedenceGraph graph;

  MessageGrid(FlatProblem problem, PaddedModes options) {
    this.options = options;
    this.problem = problem;
    graph = problem.graph;
    start = new long[problem.size];
    finish = new long[problem.size];
    modeShift = new int[options.duration.length];
    linkRoom = new int[graph.linkCount()];
    buffer = new long[problem.size];
    firstStartCell = new int[problem.size];
    lastFinishCell = new int[problem.size];
    finishLimit = new long[problem.size];
    startLimit = new long[problem.size];
  }

  void centre(BufferedSchedule layout, long horizon, long step, Rng rng) {
    this.step = step;
    for (int j = 0; j < problem.size; j++) {
      start[j] = layout.start[j];
      finish[j] = start[j] + layout.duration[j];
      finishLimit[j] =
          Math.min(
              graph.lastFinish(j, horizon),
              graph.latestFinish(j, problem.deadline) - layout.buffer[j]);
      buffer[j] = layout.buffer[j];
      startLimit[j] = finishLimit[j];
      firstStartCell[j] = Math.max(0, MIDDLE - cells(start[j] - graph.startAfter[j], rng));
      lastFinishCell[j] = Math.min(CELLS - 1, MIDDLE + cells(finishLimit[j] - finish[j], rng));
      for (int m = options.first[j]; m < options.first[j + 1]; m++) {
        modeShift[m] = cells(options.duration[m] - layout.duration[j], rng);
      }
    }
    for (int link = linkRoom.length - 1; link >= 0; link--) {
      int i = graph.tail[link];
      int j = graph.head[link];

      linkRoom[link] = cells(layout.bufferedGap(link, layout), rng);
      long duration =
          graph.shorterCanDelay(j) ? layout.duration[j] : options.duration[options.first[j]];
      long latestStart = Math.min(startLimit[j], finishLimit[j] - duration);
      long[] limit = graph.fromFinish[link] ? finishLimit : startLimit;
      long held = graph.toFinish[link] ? latestStart + duration : latestStart;
      limit[i] =
          Math.min(limit[i], BufferedSchedule.before(graph, link, held, buffer[i], buffer[j]));
    }
  }

  /** The time to which a link holds its head's end, so that the buffers are kept. */
  long after(int link, long time) {
    return BufferedSchedule.after(
        graph, link, time, buffer[graph.tail[link]], buffer[graph.head[link]]);
  }

  /** The nearest number of cells. Near-ties fall at random, so no two runs share their errors. */
  private int cells(long time, Rng rng) {
    double cells = Math.floor((double) time / (double) step + 0.5 + DITHER * (rng.unit() - 0.5));
    return (int) Math.max(-CELLS, Math.min(CELLS, cells));
  }
}
