package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;

/** A working copy of where a subproblem stands. Its first pass must run forward. */
final class Prices {
  final Windows windows;
  final Messages forward;
  final Messages backward;
  final long[] rates;
  final long size;

  private final Grid grid;
  private final long threshold;

  Prices(Subproblem problem) {
    Position position = problem.position.on(problem.windows);
    grid = problem.grid;
    threshold = problem.threshold;
    windows = problem.windows;
    forward = new Messages(windows, true);
    backward = position.backward();
    rates = position.rates();
    size = windows.size();
  }

  /** The variant's cost with its premium for rounding, which is zero or less on average. */
  long ticks(int variant) {
    int option = grid.option[variant];
    long ticks = grid.ticks.of(grid.options.costAt(option, threshold));
    if (grid.step > 1 && grid.fraction(option) > 0) {
      for (int lane = 0; lane < grid.lanes; lane++) {
        long rate = rates[option * grid.lanes + lane];
        // Rates stay within 2^50, so the product is off by less than one, and the cast by one more.
        ticks += (long) (rate * grid.fraction(option)) - 2 - rate * grid.roundsUp(variant, lane);
      }
    }
    return ticks;
  }
}
