package dtctp.exact.internal.dual;

import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;

/** Moves each rate so that the relaxation rounds a duration up as often as its fraction says. */
final class RateBalance {
  /** All rates are renewed at once, which under momentum overshoots unless they move part way. */
  private static final double STEP = 0.2;

  private RateBalance() {}

  /** Follows a smoothed pass that noted each placement's least belief. */
  static void adjust(double[] rates, Passes passes, Windows windows, double temperature) {
    TimeNetwork network = passes.network;
    Charges charges = passes.charges;
    TimeGrid grid = windows.grid;
    for (int node = 0; node < network.nodes; node++) {
      for (int lane = 0; lane < network.lanesOf(node); lane++) {
        double sum = 0;
        int count = 0;
        for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
          int down = grid.placement(v, lane);
          if (roundsBothWays(windows, v, down)) {
            double dearer =
                (double) (charges.placementLeast[down + 1] - charges.placementLeast[down]);
            double rate =
                rates[down / 2]
                    + STEP
                        * (dearer
                            + passes.graph.shares[node] * temperature * grid.logOdds[down / 2]);
            rates[down / 2] = (double) network.ticks.clamp((long) rate);
            sum += rates[down / 2];
            count++;
          }
        }
        // The others get a guess, which a finer grid can start from.
        for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
          int down = grid.placement(v, lane);
          if (count > 0 && !roundsBothWays(windows, v, down)) {
            rates[down / 2] = sum / count;
          }
        }
      }
    }
  }

  private static boolean roundsBothWays(Windows windows, int variant, int down) {
    return windows.allowsVariant(variant)
        && windows.from[down] <= windows.to[down]
        && windows.from[down + 1] <= windows.to[down + 1];
  }
}
