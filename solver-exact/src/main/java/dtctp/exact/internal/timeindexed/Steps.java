package dtctp.exact.internal.timeindexed;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Chooses the grids: the finest that time and memory allow, and coarser ones to start on. */
final class Steps {
  private static final long LONGEST_HORIZON = 2_000_000;
  private static final double MOST_SIZE = 50e6;
  private static final double MOST_SIZE_PER_OPTION = 4000;

  /** A small grid needs no coarser one first; a large one needs it even if it blurs durations. */
  private static final double SMALL_SIZE = 0.4e6;

  private static final double LARGE_SIZE = 10e6;
  private static final double STEPS_PER_DURATION = 4;
  private static final int COARSENING = 6;

  /** The ascent holds a few copies of the messages at once, each of up to 3 bytes per unit. */
  private static final int BYTES_PER_SIZE = 30;

  private Steps() {}

  /** From coarse to fine. */
  static List<Long> of(Options options) {
    long finest = fitting(options, 1 + options.deadline / LONGEST_HORIZON);
    Windows windows = new Windows(new Grid(options, finest));
    double size = (double) windows.size();
    double most = Math.min(MOST_SIZE, (double) Runtime.getRuntime().maxMemory() / BYTES_PER_SIZE);
    most = Math.min(most, MOST_SIZE_PER_OPTION * options.count * options.lanes);
    // Once durations are rounded, each option has several variants.
    double sizeTimesStep = size * finest * (finest == 1 ? 1 << options.lanes : 1);
    Deque<Long> steps = new ArrayDeque<>();
    steps.push(size <= most ? finest : fitting(options, (long) Math.ceil(sizeTimesStep / most)));
    // With two lanes there are so many variants that a coarser grid costs more than it saves.
    double meanDuration = options.meanDuration();
    for (size = Math.min(size, most); options.lanes == 1 && size > SMALL_SIZE; size /= COARSENING) {
      long step = fitting(options, (long) Math.ceil(COARSENING * sizeTimesStep / size));
      boolean faithful = step * STEPS_PER_DURATION <= meanDuration;
      if (step > steps.element() && (faithful || size > LARGE_SIZE)) {
        steps.push(step);
      }
    }
    return List.copyOf(steps);
  }

  /** A step near this one whose last grid point overshoots the deadline little. */
  private static long fitting(Options options, long step) {
    long points = Math.max(1, options.deadline / step);
    return Math.max(1, (options.deadline + points - 1) / points);
  }
}
