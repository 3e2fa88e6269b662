package dtctp.exact.internal.timeindexed;

/** The choices within some windows, priced at one threshold, and what is known of their cost. */
final class Subproblem {
  final Grid grid;
  final long threshold;
  final Windows windows;

  /** Where the ascent stands, and where it stood a round earlier. */
  Position position;

  Position previous;

  /** For how many rounds the ascent has gathered momentum. */
  int age;

  /** Whether it had to give up its position since the ascent last ran. */
  boolean displaced;

  double temperature;

  /** A lower bound in ticks, without the threshold's own cost. */
  long bound;

  /** How much the last hard passes added to the bound. */
  long gain;

  /**
   * A point of the dual. Once a subproblem holds it, it never changes, so it can be shared.
   *
   * @param rates by option and lane, the ticks that rounding its duration up saves
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Position(Messages backward, long[] rates) {
    Position on(Windows windows) {
      return new Position(backward.on(windows), rates.clone());
    }

    long bytes() {
      return (long) Long.BYTES * (backward.values.length + rates.length);
    }
  }

  Subproblem(long threshold, Windows windows, Position position, double temperature) {
    this.grid = windows.grid;
    this.threshold = threshold;
    this.windows = windows;
    this.position = position;
    this.previous = position;
    this.temperature = temperature;
  }

  void restartAt(Position start) {
    position = start;
    previous = start;
    displaced = true;
    age = 0;
  }

  /** A copy at rest, whose windows can be narrowed. */
  Subproblem copy() {
    Subproblem copy = new Subproblem(threshold, new Windows(windows), position, temperature);
    copy.bound = bound;
    return copy;
  }

  /** No choice here has a lower objective. */
  long leastObjective() {
    return grid.ticks.toCost(bound) + grid.options.problem.gamma * threshold;
  }

  /** The largest bound in ticks that leaves room for an objective below the given one. */
  long ceiling(long objective) {
    return grid.ticks.of(Math.max(-1, objective - 1 - grid.options.problem.gamma * threshold));
  }
}
