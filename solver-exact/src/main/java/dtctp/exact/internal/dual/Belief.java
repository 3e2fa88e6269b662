package dtctp.exact.internal.dual;

import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import org.jspecify.annotations.Nullable;

/**
 * What one node pays in all for each option and start, and its <i>min-marginals</i>: the least that
 * it pays at each time of a port. This is scratch space, filled for one node at a time.
 */
final class Belief {
  private static final int TIMES = (1 << Port.MODE) - 1;
  private static final int EARLY_FINISH = Port.slot(0, Port.FINISH);

  final MinPlus ops;

  /** By slot: the sum of the prices, and the min-marginal where it was asked for. */
  final CostRow[] price = Prices.rows(Port.SLOTS);

  final CostRow[] marginal = Prices.rows(Port.SLOTS);

  private final Charges charges;
  private final SlackTerm slack;

  /** By lane and rounding, what a start costs in that lane alone; then by lane, with the better. */
  private final CostRow[] placed = Prices.rows(4);

  private final CostRow[] merged = Prices.rows(2);
  private final CostRow[] either = Prices.rows(2);
  private final CostRow context = new CostRow();
  private final CostRow whole = new CostRow();

  /** Takes the starts and options at which a node pays more than a limit. */
  record Removal(Windows narrowed, long limit) {}

  Belief(MinPlus ops, Charges charges) {
    this.ops = ops;
    this.charges = charges;
    slack = new SlackTerm(ops);
  }

  /**
   * Fills in the marginals of the wanted slots, which are given as bits.
   *
   * @param survey whether to note the least beliefs of options and placements in the charges
   */
  void compute(
      int node,
      Prices prices,
      Windows windows,
      int linked,
      int wanted,
      boolean survey,
      @Nullable Removal removal) {
    TimeNetwork network = windows.grid.network;
    int lanes = network.lanesOf(node);
    for (int slot = 0; slot < Port.SLOTS; slot++) {
      if (slot < 2 * lanes || has(linked, slot)) {
        prices.total(ops, node, slot, windows, price[slot]);
      }
      if (has(wanted, slot)) {
        ops.fill(marginal[slot], price[slot].first(), price[slot].last(), MinPlus.FAR);
      }
    }
    if (network.paysForTime(node)) {
      CostRow start = price[Port.START];
      for (int t = start.first(); t <= start.last(); t++) {
        ops.set(start, t, ops.get(start, t) + network.ticks.timeCost(node, t, windows.grid.step));
      }
    }
    boolean leasts = survey || removal != null || wanted > TIMES;
    for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
      if (windows.allowsVariant(v)) {
        Variant variant = network.variants[v];
        long cost = network.ticks.of(variant.cost());
        for (int slot = Port.MODE; linked >> slot != 0; slot++) {
          cost += has(linked, slot) ? leastPrice(variant, slot) : 0;
        }
        if (lanes == 1) {
          oneLane(v, cost, windows, wanted, leasts, removal);
        } else {
          twoLanes(v, cost, windows, wanted, leasts, removal);
        }
        if (leasts) {
          noteOptions(v, windows, wanted, removal);
        }
      }
    }
    for (int slot = 0; lanes == 1 && slot < 2; slot++) {
      if (has(wanted, slot)) {
        ops.add(marginal[slot], price[slot].first(), price[slot].last(), price[slot], 0);
      }
    }
  }

  /** A marginal leaves out its own port's price, which is added once for all variants. */
  private void oneLane(
      int v, long cost, Windows windows, int wanted, boolean leasts, @Nullable Removal removal) {
    TimeGrid grid = windows.grid;
    long least = MinPlus.FAR;
    for (int p = grid.placement(v, 0), end = p + 2; p < end; p++) {
      int from = windows.from[p];
      int to = windows.to[p];
      if (from > to) {
        continue;
      }
      int steps = grid.duration[p];
      long constant = cost + charges.option[2 * v] + charges.premium[p];
      if (has(wanted, Port.START)) {
        ops.lower(marginal[Port.START], from, to, price[Port.FINISH], steps, constant);
      }
      if (has(wanted, Port.FINISH)) {
        ops.lower(
            marginal[Port.FINISH], from + steps, to + steps, price[Port.START], -steps, constant);
      }
      if (leasts) {
        ops.sum(whole, from, to, price[Port.START], price[Port.FINISH], steps);
        notePlacement(p, constant, removal);
        least = ops.min(least, charges.placementLeast[p]);
      }
    }
    if (leasts) {
      charges.optionLeast[2 * v] = least - charges.option[2 * v];
    }
  }

  private void twoLanes(
      int v, long cost, Windows windows, int wanted, boolean leasts, @Nullable Removal removal) {
    TimeGrid grid = windows.grid;
    Variant variant = grid.network.variants[v];
    for (int lane = 0; lane < 2; lane++) {
      place(v, lane, variant.absorbs(), windows);
    }
    for (int lane = 0; lane < 2; lane++) {
      int start = Port.slot(lane, Port.START);
      int finishes = variant.finishSlots(lane) & wanted;
      if (!has(wanted, start) && finishes == 0 && !leasts) {
        continue;
      }
      otherLane(v, lane, cost, windows, leasts && lane == 0);
      for (int up = 0; up < 2; up++) {
        int p = grid.placement(v, lane) + up;
        int from = windows.from[p];
        int to = windows.to[p];
        if (from > to) {
          continue;
        }
        ops.sum(whole, from, to, placed[2 * lane + up], context, 0);
        if (has(wanted, start)) {
          ops.lower(marginal[start], from, to, whole, 0, 0);
        }
        int steps = grid.duration[p];
        for (int slots = finishes; slots != 0; slots &= slots - 1) {
          CostRow finish = marginal[Integer.numberOfTrailingZeros(slots)];
          ops.lower(finish, from + steps, to + steps, whole, -steps, 0);
        }
        if (removal != null || (leasts && grid.fraction[p / 2] > 0)) {
          notePlacement(p, 0, removal);
        }
      }
    }
  }

  /**
   * What each start of the variant costs in one lane. An absorber's late start has both finishes.
   */
  private void place(int v, int lane, boolean absorbs, Windows windows) {
    int down = windows.grid.placement(v, lane);
    int open = 0;
    for (int up = 0; up < 2; up++) {
      int p = down + up;
      int from = windows.from[p];
      int to = windows.to[p];
      if (from <= to) {
        CostRow row = placed[2 * lane + up];
        int steps = windows.grid.duration[p];
        ops.reset(row, from, to);
        ops.copy(row, from, to, price[Port.slot(lane, Port.START)], 0, charges.premium[p]);
        if (!absorbs || lane == 1) {
          ops.add(row, from, to, price[Port.slot(lane, Port.FINISH)], steps);
        }
        if (absorbs && lane == 1) {
          ops.add(row, from, to, price[EARLY_FINISH], steps);
        }
        either[lane] = row;
        open++;
      }
    }
    if (open == 2) {
      CostRow row = merged[lane];
      ops.fill(row, windows.firstStart(down), windows.lastStart(down), MinPlus.FAR);
      ops.copy(row, windows.from[down], windows.to[down], placed[2 * lane], 0, 0);
      ops.lower(row, windows.from[down + 1], windows.to[down + 1], placed[2 * lane + 1], 0, 0);
      either[lane] = row;
    }
  }

  /** Fills the context: for each start in this lane, the least that all the rest costs. */
  private void otherLane(int v, int lane, long cost, Windows windows, boolean survey) {
    CostRow own = either[lane];
    ops.fill(context, own.first(), own.last(), MinPlus.FAR);
    slack.load(own, either[1 - lane], lane == 0);
    boolean empty = true;
    for (int option = 2 * v; option < 2 * v + 2; option++) {
      if (windows.allows(option)) {
        slack.select(windows, v, Variant.isCritical(option));
        long constant = cost + charges.option[option];
        if (empty) {
          ops.copy(context, slack.from, slack.to, slack.least, slack.shift, constant);
        } else {
          ops.lower(context, slack.from, slack.to, slack.least, slack.shift, constant);
        }
        empty = false;
        if (survey) {
          ops.sum(whole, slack.from, slack.to, own, slack.least, slack.shift);
          charges.optionLeast[option] = cost + ops.reduce(whole);
        }
      }
    }
  }

  /** Uses up {@link #whole}, which with the constant is the belief by start of this placement. */
  private void notePlacement(int p, long constant, @Nullable Removal removal) {
    if (removal != null) {
      int from = whole.first();
      int to = whole.last();
      while (from <= to && ops.get(whole, from) + constant > removal.limit) {
        from++;
      }
      while (from < to && ops.get(whole, to) + constant > removal.limit) {
        to--;
      }
      removal.narrowed.restrictPlacement(p, from, to);
    }
    charges.placementLeast[p] = ops.reduce(whole) + constant;
  }

  private void noteOptions(int v, Windows windows, int wanted, @Nullable Removal removal) {
    long least = MinPlus.FAR;
    for (int option = 2 * v; option < 2 * v + 2; option++) {
      if (windows.allows(option)) {
        long belief = charges.optionLeast[option] + charges.option[option];
        if (removal != null && belief > removal.limit) {
          removal.narrowed.forbid(option);
        }
        least = ops.min(least, belief);
      }
    }
    Variant variant = windows.grid.network.variants[v];
    for (int slot = Port.MODE; wanted >> slot != 0; slot++) {
      if (has(wanted, slot)) {
        CostRow row = marginal[slot];
        long rest = least - leastPrice(variant, slot);
        for (int x = Math.max(row.first(), variant.low(slot));
            x <= Math.min(row.last(), variant.high(slot));
            x++) {
          ops.set(row, x, ops.min(ops.get(row, x), rest + ops.get(price[slot], x)));
        }
      }
    }
  }

  /** The least that the variant pays at a slot that is not a time. */
  private long leastPrice(Variant variant, int slot) {
    CostRow row = price[slot];
    long least = MinPlus.FAR;
    for (int x = Math.max(row.first(), variant.low(slot));
        x <= Math.min(row.last(), variant.high(slot));
        x++) {
      least = ops.min(least, ops.get(row, x));
    }
    return least;
  }

  private static boolean has(int slots, int slot) {
    return (slots >> slot & 1) == 1;
  }
}
