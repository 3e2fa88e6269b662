package dtctp.exact.internal.dual;

import dtctp.exact.internal.minplus.CostRow;
import org.jspecify.annotations.Nullable;

/**
 * Where an ascent stood. It never changes, so subproblems can share it, and it can start an ascent
 * on any grid and windows.
 */
public final class Position {
  final long step;

  /** By edge; absent where the ascent needed none. */
  final @Nullable CostRow[] prices;

  /** By half a placement, the ticks that rounding up earns. */
  final double[] rates;

  /** By option, its cost in the network. */
  final double[] beliefs;

  Position(long step, @Nullable CostRow[] prices, double[] rates, double[] beliefs) {
    this.step = step;
    this.prices = prices;
    this.rates = rates;
    this.beliefs = beliefs;
  }

  public long bytes() {
    long bytes = 8L * (rates.length + beliefs.length + prices.length);
    for (CostRow row : prices) {
      bytes += row == null ? 0 : 56 + 4L * (row.last() - row.first());
    }
    return bytes;
  }
}
