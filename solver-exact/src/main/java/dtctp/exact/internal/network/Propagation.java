package dtctp.exact.internal.network;

import dtctp.exact.internal.network.Rule.Strength;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Bounds consistency, as in constraint programming. It removes only starts and options that no
 * schedule within the windows uses, and sweeps both ways until nothing changes.
 */
final class Propagation {
  private final Windows windows;
  private final TimeGrid grid;
  private final TimeNetwork network;
  private final int[] first;
  private final int[] last;
  private final int[] hullFirst = new int[Port.SLOTS];
  private final int[] hullLast = new int[Port.SLOTS];

  Propagation(Windows windows) {
    this.windows = windows;
    grid = windows.grid;
    network = grid.network;
    first = windows.first;
    last = windows.last;
  }

  boolean run() {
    BitSet changed = windows.changed;
    while (!changed.isEmpty()) {
      for (int k = changed.nextSetBit(0); k >= 0; k = changed.nextSetBit(k + 1)) {
        if (!revise(k)) {
          return false;
        }
      }
      for (int k = changed.length() - 1; k >= 0; k = changed.previousSetBit(k - 1)) {
        if (!revise(k)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean revise(int place) {
    int node = network.order[place];
    windows.changed.clear(place);
    Arrays.fill(hullFirst, Windows.NEVER);
    Arrays.fill(hullLast, -Windows.NEVER);
    for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
      if (windows.allowsVariant(v) && !fit(node, v)) {
        windows.open[2 * v] = windows.open[2 * v + 1] = false;
      }
    }
    if (hullFirst[Port.MODE] > hullLast[Port.MODE]) {
      return false;
    }
    System.arraycopy(hullFirst, 0, first, Port.of(node, 0), Port.SLOTS);
    System.arraycopy(hullLast, 0, last, Port.of(node, 0), Port.SLOTS);
    for (int rule : network.rulesOf[node]) {
      apply(network.rules[rule]);
    }
    return true;
  }

  /** Fits a variant into its node's windows, and adds what is left of it to their hulls. */
  private boolean fit(int node, int v) {
    Variant variant = network.variants[v];
    int ports = Port.of(node, 0);
    for (int slot = Port.MODE; slot < Port.SLOTS; slot++) {
      if (variant.high(slot) < first[ports + slot] || variant.low(slot) > last[ports + slot]) {
        return false;
      }
    }
    int lanes = network.lanesOf(node);
    for (int lane = 0; lane < lanes; lane++) {
      int start = ports + Port.slot(lane, Port.START);
      int finishes = variant.finishSlots(lane);
      for (int p = grid.placement(v, lane), end = p + 2; p < end; p++) {
        windows.clip(p, first[start], last[start]);
        for (int slots = finishes; slots != 0; slots &= slots - 1) {
          int finish = ports + Integer.numberOfTrailingZeros(slots);
          windows.clip(p, first[finish] - grid.duration[p], last[finish] - grid.duration[p]);
        }
      }
    }
    int early = grid.placement(v, 0);
    if (lanes == 2 ? !fitSlack(v) : windows.firstStart(early) > windows.lastStart(early)) {
      return false;
    }
    for (int slot = Port.MODE; slot < Port.SLOTS; slot++) {
      widen(
          slot,
          Math.max(variant.low(slot), first[ports + slot]),
          Math.min(variant.high(slot), last[ports + slot]));
    }
    for (int lane = 0; lane < lanes; lane++) {
      for (int p = grid.placement(v, lane), end = p + 2; p < end; p++) {
        if (windows.from[p] <= windows.to[p]) {
          widen(Port.slot(lane, Port.START), windows.from[p], windows.to[p]);
          for (int slots = variant.finishSlots(lane); slots != 0; slots &= slots - 1) {
            int slot = Integer.numberOfTrailingZeros(slots);
            widen(slot, windows.from[p] + grid.duration[p], windows.to[p] + grid.duration[p]);
          }
        }
      }
    }
    return true;
  }

  /** Keeps the early and late starts that lie as far apart as an open option needs. */
  private boolean fitSlack(int v) {
    int early = grid.placement(v, 0);
    int late = grid.placement(v, 1);
    boolean[] open = windows.open;
    for (boolean clipped = true; clipped; ) {
      int firstEarly = windows.firstStart(early);
      int lastEarly = windows.lastStart(early);
      int firstLate = windows.firstStart(late);
      int lastLate = windows.lastStart(late);
      if (firstEarly > lastEarly || firstLate > lastLate) {
        return false;
      }
      open[2 * v] &=
          Math.max(0, firstLate - lastEarly) <= Math.min(grid.mostSlack[v], lastLate - firstEarly);
      open[2 * v + 1] &= lastLate - firstEarly >= grid.leastSlack[v];
      if (!windows.allowsVariant(v)) {
        return false;
      }
      int least = open[2 * v] ? 0 : grid.leastSlack[v];
      int most = open[2 * v + 1] ? Windows.NEVER : grid.mostSlack[v];
      clipped = false;
      for (int up = 0; up < 2; up++) {
        clipped |= windows.clip(early + up, firstLate - most, lastLate - least);
        clipped |= windows.clip(late + up, firstEarly + least, lastEarly + most);
      }
    }
    return true;
  }

  private void widen(int slot, int from, int to) {
    hullFirst[slot] = Math.min(hullFirst[slot], from);
    hullLast[slot] = Math.max(hullLast[slot], to);
  }

  /** Written for a largest; a least is the same with all times negated. */
  private void apply(Rule rule) {
    int sign = rule.largest() ? 1 : -1;
    int low = -Windows.NEVER;
    int dateHigh = -Windows.NEVER;
    if (rule.date() != Rule.NO_DATE) {
      low = sign > 0 ? grid.down(rule.date()) : -grid.last(rule.date());
      dateHigh = sign > 0 ? grid.last(rule.date()) : -grid.down(rule.date());
    }
    int high = dateHigh;
    for (int input : rule.inputs()) {
      low = Math.max(low, low(input, sign));
      high = Math.max(high, high(input, sign));
    }
    boolean equation = rule.strength() != Strength.INEQUALITY;
    restrict(rule.result(), sign, low, equation ? high : Windows.NEVER);
    low = low(rule.result(), sign);
    high = high(rule.result(), sign);
    int supports = dateHigh >= low ? 1 : 0;
    int support = TimeNetwork.NONE;
    for (int input : rule.inputs()) {
      restrict(input, sign, -Windows.NEVER, high);
      if (high(input, sign) >= low) {
        supports++;
        support = input;
      }
    }
    if (equation && supports == 1 && support != TimeNetwork.NONE) {
      restrict(support, sign, low, Windows.NEVER);
    }
  }

  private int low(int port, int sign) {
    return sign > 0 ? first[port] : -last[port];
  }

  private int high(int port, int sign) {
    return sign > 0 ? last[port] : -first[port];
  }

  private void restrict(int port, int sign, int low, int high) {
    windows.restrictPort(port, sign > 0 ? low : -high, sign > 0 ? high : -low);
  }
}
