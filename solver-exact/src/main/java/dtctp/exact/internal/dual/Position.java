package dtctp.exact.internal.dual;

import dtctp.exact.internal.minplus.CostRow;
import org.jspecify.annotations.Nullable;

/**
 * Where an ascent stood. It never changes, so subproblems can share it, and it can start an ascent
 * on any grid and windows.
 *
 * @param prices by edge; absent where the ascent needed none
 * @param rates by half a placement, the ticks that rounding up earns
 * @param beliefs by option, its cost in the network
 */
@SuppressWarnings("ArrayRecordComponent")
public record Position(long step, @Nullable CostRow[] prices, double[] rates, double[] beliefs) {
  public long bytes() {
    long bytes = 8L * (rates.length + beliefs.length + prices.length);
    for (CostRow row : prices) {
      bytes += row == null ? 0 : 56 + 4L * (row.last() - row.first());
    }
    return bytes;
  }
}
