package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/**
 * What one activity pays for each variant and start, given the messages of its links, divided by
 * the number of shares that it is split into. It is scratch space, loaded for one activity at a
 * time.
 */
final class Belief {
  static final long INFINITE = 1L << 61;

  private final Grid grid;
  private final long[][] atStart;
  private final long[][] atFinish;
  private final long[] profile;
  private long reciprocal;

  Belief(Grid grid) {
    this.grid = grid;
    atStart = new long[grid.lanes][grid.horizon + 1];
    atFinish = new long[grid.lanes][grid.horizon + 1];
    profile = new long[grid.horizon + 1];
  }

  void load(int j, int shares, Prices prices) {
    Windows windows = prices.windows;
    reciprocal = (1L << 62) / shares;
    for (int lane = 0; lane < grid.lanes; lane++) {
      int k = j * grid.lanes + lane;
      long rate = lane == 0 ? grid.ticksPerStep(j) : 0;
      total(
          prices.forward,
          grid.links.incoming[j],
          lane,
          rate,
          atStart[lane],
          windows.firstStart[k],
          windows.lastStart[k]);
      total(
          prices.backward,
          grid.links.outgoing[j],
          lane,
          0,
          atFinish[lane],
          windows.firstFinish[k],
          windows.lastFinish[k]);
    }
  }

  private void total(
      Messages messages, int[] links, int lane, long rate, long[] sum, int first, int last) {
    long[] values = messages.values;
    if (links.length == 0) {
      Arrays.fill(sum, first, last + 1, 0);
    }
    for (int k = 0; k < links.length; k++) {
      int origin = messages.origin[links[k] * grid.lanes + lane];
      if (k == 0) {
        System.arraycopy(values, origin + first, sum, first, last - first + 1);
      } else {
        for (int t = first; t <= last; t++) {
          sum[t] += values[origin + t];
        }
      }
    }
    for (int t = first; t <= last; t++) {
      sum[t] = share(sum[t] + rate * t);
    }
  }

  /** Never more than the exact quotient. */
  private long share(long ticks) {
    return Math.multiplyHigh(ticks << 2, reciprocal) - 1;
  }

  /** The variant's belief by start in this lane, on its window; good until the next call. */
  long[] profile(int variant, int lane, Prices prices, SoftMin min) {
    int k = variant * grid.lanes + lane;
    Arrays.fill(profile, prices.windows.from[k], prices.windows.to[k] + 1, INFINITE);
    merge(variant, lane, prices, min, profile, 0);
    return profile;
  }

  /** The variant's belief at its best start; infinite if it is closed. */
  long least(int variant, Prices prices, SoftMin min) {
    int k = variant * grid.lanes;
    return prices.windows.isOpen(variant)
        ? min.over(profile(variant, 0, prices, min), prices.windows.from[k], prices.windows.to[k])
        : INFINITE;
  }

  /** Lowers {@code least[t + shift]} to the variant's belief at each start t in this lane. */
  void merge(int variant, int lane, Prices prices, SoftMin min, long[] least, int shift) {
    long cost = share(prices.ticks(variant));
    if (grid.lanes == 1) {
      mergeOnly(variant, cost, prices.windows, min, least, shift);
    } else if (lane == 0) {
      mergeEarly(variant, cost, prices.windows, min, least, shift);
    } else {
      mergeLate(variant, cost, prices.windows, min, least, shift);
    }
  }

  private void mergeOnly(
      int variant, long cost, Windows windows, SoftMin min, long[] least, int shift) {
    long[] start = atStart[0];
    long[] finish = atFinish[0];
    int duration = grid.duration[variant];
    for (int t = windows.from[variant], to = windows.to[variant]; t <= to; t++) {
      least[t + shift] = min.of(least[t + shift], cost + start[t] + finish[t + duration]);
    }
  }

  /** Each early start goes with the best late start that leaves the variant its slack. */
  private void mergeEarly(
      int variant, long cost, Windows windows, SoftMin min, long[] least, int shift) {
    long[] start = atStart[0];
    long[] finish = atFinish[0];
    long[] lateStart = atStart[1];
    long[] lateFinish = atFinish[1];
    int duration = grid.duration[2 * variant];
    int lateDuration = grid.duration[2 * variant + 1];
    int slack = grid.slack(variant);
    int to = windows.to[2 * variant];
    int lateFrom = windows.from[2 * variant + 1];
    long late = INFINITE;
    for (int u = windows.to[2 * variant + 1], end = Math.max(lateFrom - 1, to + slack);
        u > end;
        u--) {
      late = min.of(late, lateStart[u] + lateFinish[u + lateDuration]);
    }
    for (int t = to, from = windows.from[2 * variant]; t >= from; t--) {
      if (t + slack >= lateFrom) {
        late = min.of(late, lateStart[t + slack] + lateFinish[t + slack + lateDuration]);
      }
      least[t + shift] = min.of(least[t + shift], cost + start[t] + finish[t + duration] + late);
    }
  }

  private void mergeLate(
      int variant, long cost, Windows windows, SoftMin min, long[] least, int shift) {
    long[] start = atStart[1];
    long[] finish = atFinish[1];
    long[] earlyStart = atStart[0];
    long[] earlyFinish = atFinish[0];
    int duration = grid.duration[2 * variant + 1];
    int earlyDuration = grid.duration[2 * variant];
    int slack = grid.slack(variant);
    int from = windows.from[2 * variant + 1];
    int earlyTo = windows.to[2 * variant];
    long early = INFINITE;
    for (int u = windows.from[2 * variant], end = Math.min(earlyTo + 1, from - slack);
        u < end;
        u++) {
      early = min.of(early, earlyStart[u] + earlyFinish[u + earlyDuration]);
    }
    for (int t = from, to = windows.to[2 * variant + 1]; t <= to; t++) {
      if (t - slack <= earlyTo) {
        early = min.of(early, earlyStart[t - slack] + earlyFinish[t - slack + earlyDuration]);
      }
      least[t + shift] = min.of(least[t + shift], cost + start[t] + finish[t + duration] + early);
    }
  }
}
