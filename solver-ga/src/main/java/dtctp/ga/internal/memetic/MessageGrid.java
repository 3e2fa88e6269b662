package dtctp.ga.internal.memetic;

import dtctp.core.internal.FlatProblem;
import dtctp.ga.internal.Rng;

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

  /** By how many cells a link's tail may finish after its head's start cell. */
  final int[] linkRoom;

  final int[] firstStartCell;
  final int[] lastFinishCell;

  /** How far a link must stay open so that the buffers hold. */
  final long[] lag;

  /** The latest finish from which the fastest modes still end in time. */
  final long[] finishLimit;

  private final FlatProblem problem;

  MessageGrid(FlatProblem problem) {
    this.problem = problem;
    start = new long[problem.size];
    finish = new long[problem.size];
    modeShift = new int[problem.duration.length];
    linkRoom = new int[problem.tail.length];
    lag = new long[problem.tail.length];
    firstStartCell = new int[problem.size];
    lastFinishCell = new int[problem.size];
    finishLimit = new long[problem.size];
  }

  void centre(BufferedSchedule layout, long horizon, long step, Rng rng) {
    this.step = step;
    for (int j = 0; j < problem.size; j++) {
      start[j] = layout.start[j];
      finish[j] = start[j] + layout.duration[j];
      finishLimit[j] = Math.min(horizon, problem.deadline - layout.buffer[j]);
      firstStartCell[j] = Math.max(0, MIDDLE - cells(start[j], rng));
      lastFinishCell[j] = Math.min(CELLS - 1, MIDDLE + cells(finishLimit[j] - finish[j], rng));
      for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
        modeShift[m] = cells(problem.duration[m] - layout.duration[j], rng);
      }
    }
    for (int link = lag.length - 1; link >= 0; link--) {
      int i = problem.tail[link];
      int j = problem.head[link];
      lag[link] = Math.max(0, layout.buffer[i] - layout.buffer[j]);
      linkRoom[link] = cells(start[j] - finish[i] - lag[link], rng);
      finishLimit[i] =
          Math.min(
              finishLimit[i], finishLimit[j] - problem.duration[problem.firstMode[j]] - lag[link]);
    }
  }

  /** The nearest number of cells. Near-ties fall at random, so no two runs share their errors. */
  private int cells(long time, Rng rng) {
    double cells = Math.floor((double) time / (double) step + 0.5 + DITHER * (rng.unit() - 0.5));
    return (int) Math.max(-CELLS, Math.min(CELLS, cells));
  }
}
