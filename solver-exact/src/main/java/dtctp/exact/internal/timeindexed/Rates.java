package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/** Sets the rates so that the relaxation rounds each duration up as often as its fraction says. */
final class Rates {
  private Rates() {}

  /** Adjusts the options of the activity that the belief has loaded. */
  static void balance(int j, int shares, Belief belief, Prices prices, SoftMin min) {
    Grid grid = prices.windows.grid;
    long[] byRounding = new long[2 * grid.lanes];
    for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
      double fraction = grid.fraction(o);
      if (fraction == 0 || !prices.windows.allows(o)) {
        continue;
      }
      Arrays.fill(byRounding, Belief.INFINITE);
      for (int v = grid.firstOfOption(o); v < grid.firstOfOption(o + 1); v++) {
        long least = belief.least(v, prices, min);
        for (int lane = 0; lane < grid.lanes && least < Belief.INFINITE; lane++) {
          int k = 2 * lane + grid.roundsUp(v, lane);
          byRounding[k] = min.of(byRounding[k], least);
        }
      }
      long odds = (long) (min.temperature * StrictMath.log(fraction / (1 - fraction)));
      for (int lane = 0; lane < grid.lanes; lane++) {
        long down = byRounding[2 * lane];
        long up = byRounding[2 * lane + 1];
        if (down < Belief.INFINITE && up < Belief.INFINITE) {
          int k = o * grid.lanes + lane;
          long change = grid.ticks.clamp(up - down + odds) * shares;
          prices.rates[k] = grid.ticks.clamp(prices.rates[k] + change);
        }
      }
    }
  }
}
