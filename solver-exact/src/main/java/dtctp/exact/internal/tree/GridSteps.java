package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;

/** Chooses the grids: the finest that time and memory allow, and coarser ones to start on. */
final class GridSteps {
  private static final long LONGEST_HORIZON = 1 << 24;

  /** The mean width of a window, in steps, on the finest grid at most and the coarsest at least. */
  private static final double WIDEST = 2000;

  private static final double NARROWEST = 10;

  /** A grid with fewer starts than this converges as soon as a coarser one would. */
  private static final double FEW_STARTS = 1e6;

  /** Once durations are rounded at all, more steps than this in a mean one gain next to nothing. */
  private static final int STEPS_PER_DURATION = 256;

  private static final double COARSENING = 8;

  /** For each time of an input's window, in the smoothed and the exact prices together. */
  private static final int BYTES_IF_INEQUALITY = 28;

  private static final int BYTES_IF_EQUATION = 48;

  private static final double MOST_REFINED_STARTS = 5e6;

  private GridSteps() {}

  /** The windows of the whole problem, on the finest grid whose points can be numbered. */
  static Windows finestWindows(TimeNetwork network) {
    Windows windows = new Windows(new TimeGrid(network, 1 + network.deadline / LONGEST_HORIZON));
    windows.propagate();
    return windows;
  }

  /** From coarse to fine, given the {@link #finestWindows}. */
  static List<Long> of(Windows windows, long mostBytes) {
    TimeNetwork network = windows.grid.network;
    long least = windows.grid.step;
    double width = 0;
    for (int j = 0; j < network.problem.size; j++) {
      width += width(windows, Port.of(j, Port.FINISH)) / network.problem.size;
    }
    double bytes = bytes(windows);
    long finest =
        (long) Math.ceil(least * Math.max(1, Math.max(width / WIDEST, bytes / mostBytes)));
    if (windows.grid.aligned) {
      finest = onTheHour(finest, network);
    } else if (finest > 1) {
      finest = Math.max(finest, (long) (network.meanDuration() / STEPS_PER_DURATION));
    }
    double starts = (double) windows.starts() * least;
    Deque<Long> steps = new ArrayDeque<>(List.of(finest));
    for (double step = finest * COARSENING;
        width * least / step >= NARROWEST && starts * COARSENING / step > FEW_STARTS;
        step *= COARSENING) {
      steps.push(
          windows.grid.aligned
              ? onTheHour((long) step, network)
              : fitting(network.deadline, (long) step));
    }
    return List.copyOf(steps);
  }

  private static double width(Windows windows, int port) {
    return Math.max(0, windows.last[port] - windows.first[port] + 1);
  }

  /** A step near this one whose last grid point overshoots the deadline little. */
  private static long fitting(long deadline, long step) {
    long points = Math.max(1, deadline / step);
    long fitted = (deadline + points - 1) / points;
    return Math.floorMod(-deadline, fitted) < Math.floorMod(-deadline, step) && fitted < 1.2 * step
        ? fitted
        : step;
  }

  /** The next step that divides an hour, or is whole hours. */
  private static long onTheHour(long least, TimeNetwork network) {
    long hour = network.problem.hour();
    return LongStream.iterate(least, step -> step + 1)
        .filter(step -> hour % step == 0 || step % hour == 0)
        .findFirst()
        .orElseThrow();
  }

  /**
   * A finer grid on which these windows are small enough, if theirs is aligned and so can be
   * refined.
   */
  static Optional<TimeGrid> finer(Windows windows, long mostBytes) {
    long step = windows.grid.step;
    double room =
        Math.min(mostBytes / bytes(windows), MOST_REFINED_STARTS / (double) windows.starts());
    return LongStream.range(1, windows.grid.aligned ? step : 1)
        .filter(
            fine ->
                step % fine == 0
                    && (double) step / fine <= room
                    && windows.grid.network.deadline / fine < LONGEST_HORIZON)
        .mapToObj(fine -> new TimeGrid(windows.grid.network, fine))
        .findFirst();
  }

  private static double bytes(Windows windows) {
    double bytes = 0;
    for (Rule rule : windows.grid.network.rules) {
      boolean equation = rule.strength() == Rule.Strength.EQUATION;
      bytes += equation ? 16 * width(windows, rule.result()) : 0;
      for (int input : rule.inputs()) {
        bytes += (equation ? BYTES_IF_EQUATION : BYTES_IF_INEQUALITY) * width(windows, input);
      }
    }
    return bytes;
  }
}
