package dtctp.milp.internal.monotone;

/** The choices within some windows, priced at one threshold, and what is known of their cost. */
final class Subproblem {
  final long threshold;

  /** By option. */
  final long[] ticks;

  final Windows windows;

  /** Where the ascent stands. Never changed in place, so subproblems can share it. */
  Messages messages;

  /** A lower bound in ticks, without the threshold's own cost. */
  long bound;

  /** How much the last round of the ascent added to the bound. */
  long gain = Long.MAX_VALUE / 4;

  double temperature = Double.POSITIVE_INFINITY;

  Subproblem(long threshold, long[] ticks, Windows windows, Messages messages) {
    this.threshold = threshold;
    this.ticks = ticks;
    this.windows = windows;
    this.messages = messages;
  }

  /** A copy whose windows can be narrowed. */
  Subproblem copy() {
    Subproblem copy = new Subproblem(threshold, ticks, new Windows(windows), messages);
    copy.bound = bound;
    copy.temperature = temperature;
    return copy;
  }

  /** No choice here has a lower objective. */
  long leastObjective() {
    Grid grid = windows.grid;
    return grid.costAtLeast(bound) + grid.problem.gamma * threshold;
  }

  /** The largest bound in ticks that leaves room for an objective below the given one. */
  long ceiling(long objective) {
    Grid grid = windows.grid;
    return grid.toTicks(Math.max(-1, objective - 1 - grid.problem.gamma * threshold));
  }
}
