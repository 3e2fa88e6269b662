package dtctp.exact.internal.dual;

import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import java.util.Arrays;

/** What a node pays apart from its times, in ticks, and what the last pass found that it pays. */
final class Charges {
  /** By option, in place of its deviation. */
  final long[] option;

  /** By placement, for its rounding; zero or less on average over the grid's offsets. */
  final long[] premium;

  /** By option: the least belief with it, but without its charge. */
  final long[] optionLeast;

  /** By placement: the least belief with it. */
  final long[] placementLeast;

  Charges(TimeNetwork network) {
    option = new long[network.options()];
    optionLeast = new long[network.options()];
    premium = new long[2 * network.lanes * network.variants.length];
    placementLeast = new long[premium.length];
  }

  /** Takes, by half a placement, the ticks that rounding up earns. Any rates are valid. */
  void setPremiums(TimeGrid grid, double[] rates) {
    if (grid.aligned) {
      // Its one offset leaves nothing to average over.
      Arrays.fill(premium, 0);
      return;
    }
    for (int k = 0; k < rates.length; k++) {
      long rate = grid.network.ticks.clamp((long) rates[k]);
      // Rates stay within 2^50, so the product is off by less than one, and the cast by one more.
      premium[2 * k] = grid.fraction[k] > 0 ? (long) (rate * grid.fraction[k]) - 2 : 0;
      premium[2 * k + 1] = premium[2 * k] - rate;
    }
  }
}
