package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/**
 * One pass of sequential message passing. Each activity in turn splits its belief into equal shares
 * and sends one down each link ahead of it, as the least that a start or finish there costs it.
 */
final class Sweep {
  enum Kind {
    PLAIN,
    /** Passes on only half as much, so that each activity keeps some of its belief. */
    THRIFTY,
    /** Adjusts the rates for rounding on its way. */
    BALANCING
  }

  private static final int ACTIVITIES_PER_POLL = 64;

  final Grid grid;
  final Belief belief;
  final Meter meter;

  /** The activity's belief by finish in a forward pass, and by start in a backward one. */
  private final long[] marginal;

  Sweep(Grid grid, Meter meter) {
    this.grid = grid;
    this.meter = meter;
    this.belief = new Belief(grid);
    this.marginal = new long[grid.horizon + 1];
  }

  /**
   * Renews the messages of one direction.
   *
   * @return each activity's least belief; with a hard minimum their sum is a lower bound
   */
  long[] run(Prices prices, boolean ahead, SoftMin min, Kind kind) {
    int size = grid.links.size;
    long[] least = new long[size];
    for (int k = 0; k < size; k++) {
      if (k % ACTIVITIES_PER_POLL == 0) {
        meter.poll();
      }
      int j = ahead ? k : size - 1 - k;
      int shares = (kind == Kind.THRIFTY ? 2 : 1) * grid.shares(j);
      belief.load(j, shares, prices);
      if (kind == Kind.BALANCING) {
        Rates.balance(j, shares, belief, prices, min);
      }
      for (int lane = 0; lane < grid.lanes; lane++) {
        int best = marginalize(prices, j, lane, ahead, min);
        least[j] = marginal[best] * shares;
        if (ahead) {
          sendForward(prices, j, lane, best, min);
        } else {
          sendBackward(prices, j, lane, best, min);
        }
      }
    }
    meter.countPass(kind == Kind.BALANCING ? 2 * prices.size : prices.size);
    return least;
  }

  /** Fills the marginal and returns the time at which it is least. */
  private int marginalize(Prices prices, int j, int lane, boolean ahead, SoftMin min) {
    Windows windows = prices.windows;
    int first = (ahead ? windows.firstFinish : windows.firstStart)[j * grid.lanes + lane];
    int last = (ahead ? windows.lastFinish : windows.lastStart)[j * grid.lanes + lane];
    Arrays.fill(marginal, first, last + 1, Belief.INFINITE);
    for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
      if (windows.isOpen(v)) {
        belief.merge(
            v, lane, prices, min, marginal, ahead ? grid.duration[v * grid.lanes + lane] : 0);
      }
    }
    return argmin(marginal, first, last);
  }

  private static int argmin(long[] values, int first, int last) {
    int best = first;
    long least = values[first];
    for (int t = first + 1; t <= last; t++) {
      if (values[t] < least) {
        least = values[t];
        best = t;
      }
    }
    return best;
  }

  private void sendForward(Prices prices, int j, int lane, int best, SoftMin min) {
    Windows windows = prices.windows;
    long[] received = prices.backward.values;
    long[] sent = prices.forward.values;
    int first = windows.firstFinish[j * grid.lanes + lane];
    int last = windows.lastFinish[j * grid.lanes + lane];
    for (int e = 0; e < grid.links.outgoing[j].length; e++) {
      int message = grid.links.outgoing[j][e] * grid.lanes + lane;
      int head = grid.links.successors[j][e] * grid.lanes + lane;
      int in = prices.backward.origin[message];
      int out = prices.forward.origin[message];
      long base = base(best, received[in + best], min);
      int from = windows.firstStart[head];
      long least = grid.ticks.largest;
      for (int t = first, end = Math.min(last + 1, from); t < end; t++) {
        least = min.of(least, marginal[t] - base - received[in + t]);
      }
      for (int t = from; t <= last; t++) {
        least = min.of(least, marginal[t] - base - received[in + t]);
        sent[out + t] = least;
      }
      Arrays.fill(sent, out + Math.max(from, last + 1), out + windows.lastStart[head] + 1, least);
    }
  }

  private void sendBackward(Prices prices, int j, int lane, int best, SoftMin min) {
    Windows windows = prices.windows;
    long[] received = prices.forward.values;
    long[] sent = prices.backward.values;
    int first = windows.firstStart[j * grid.lanes + lane];
    int last = windows.lastStart[j * grid.lanes + lane];
    for (int e = 0; e < grid.links.incoming[j].length; e++) {
      int message = grid.links.incoming[j][e] * grid.lanes + lane;
      int tail = grid.links.predecessors[j][e] * grid.lanes + lane;
      int in = prices.forward.origin[message];
      int out = prices.backward.origin[message];
      long base = base(best, received[in + best], min);
      int to = windows.lastFinish[tail];
      long least = grid.ticks.largest;
      for (int t = last, end = Math.max(first - 1, to); t > end; t--) {
        least = min.of(least, marginal[t] - base - received[in + t]);
      }
      for (int t = to; t >= first; t--) {
        least = min.of(least, marginal[t] - base - received[in + t]);
        sent[out + t] = least;
      }
      Arrays.fill(sent, out + windows.firstFinish[tail], out + Math.min(to + 1, first), least);
    }
  }

  /** Soft passes prove nothing, so they are free to shift a message, which stops it drifting. */
  private long base(int best, long received, SoftMin min) {
    return min == SoftMin.HARD ? marginal[best] : marginal[best] - received;
  }
}
