package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;
import org.jspecify.annotations.Nullable;

/** Makes the anchors of one grid, each with a position and a temperature to start from. */
final class Starts {
  /** Temperatures are shares of a cost that is spread over all starts of a schedule. */
  private static final double HEAT_OF_OBJECTIVE = 0.003;

  private static final double HEAT_OF_LOSS = 0.15;
  private static final double HEAT_OF_BLUR = 10;

  /** Warm starts, against a cold one. */
  private static final double AFTER_GRID = 0.7;

  private static final double AFTER_COARSE_FLOW = 0.2;

  /** A small grid converges from nothing as soon as a flow would. */
  private static final long SIZE_FOR_FLOW = 400_000;

  private final Windows windows;
  private final Grid grid;
  private final Incumbent incumbent;

  Starts(Grid grid, Incumbent incumbent) {
    this.windows = new Windows(grid);
    this.grid = grid;
    this.incumbent = incumbent;
  }

  boolean needsFlow() {
    return grid.step > 1 || windows.size() > SIZE_FOR_FLOW;
  }

  Anchor cold(long threshold) {
    return new Anchor(threshold, windows, withoutRates(new Messages(windows, false)), heat());
  }

  Anchor from(Flow flow, long threshold) {
    double temperature = (grid.step > 1 ? AFTER_COARSE_FLOW : 1) * heat();
    return new Anchor(threshold, windows, flow.position(windows), temperature);
  }

  Anchor from(Subproblem coarser) {
    Messages refined = coarser.position.backward().refined(coarser.windows, windows);
    return new Anchor(coarser.threshold, windows, withoutRates(refined), AFTER_GRID * heat());
  }

  /**
   * Starts from the neighbouring anchors' positions, interpolated.
   *
   * @param loss about how much the bound has to climb
   */
  Anchor near(
      long threshold, Subproblem one, @Nullable Subproblem other, long loss, double coolest) {
    Position mixed = one.position.on(windows);
    if (other != null) {
      double weight = (double) (threshold - one.threshold) / (other.threshold - one.threshold);
      long[] values = mixed.backward().values;
      for (int c = 0; c < values.length; c++) {
        values[c] += (long) (weight * (other.position.backward().values[c] - values[c]));
      }
    }
    return new Anchor(threshold, windows, mixed, Math.max(coolest, HEAT_OF_LOSS * spread(loss)));
  }

  private Position withoutRates(Messages backward) {
    return new Position(backward, new long[grid.options.count * grid.lanes]);
  }

  /** Two lanes exchange news slowly, as do rates, and freeze unless they start hotter. */
  private double heat() {
    double slowness = grid.lanes * grid.lanes * (1 + HEAT_OF_BLUR * grid.blur());
    return HEAT_OF_OBJECTIVE * slowness * spread(incumbent.objective());
  }

  private double spread(long cost) {
    return grid.ticks.near((double) Math.max(1, cost)) / grid.points();
  }
}
