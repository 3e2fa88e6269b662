package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/** Turns any position into valid statements, by hard passes in whole ticks on a copy of it. */
final class Certifier {
  private static final int ROUNDS = 2;

  private final Grid grid;
  private final Sweep sweep;
  private final Belief belief;

  Certifier(Sweep sweep) {
    this.grid = sweep.grid;
    this.sweep = sweep;
    this.belief = sweep.belief;
  }

  /**
   * Renews the subproblem's bound.
   *
   * @return by option, ticks whose sum over any choice is at most its cost; infinite if forbidden
   */
  long[] leastByOption(Subproblem problem) {
    Prices prices = new Prices(problem);
    forwardAfterRounds(prices);
    long[] least = sweep.run(prices, false, SoftMin.HARD, Sweep.Kind.THRIFTY);
    raise(problem, least);
    long[] byOption = new long[grid.options.count];
    Arrays.fill(byOption, Belief.INFINITE);
    for (int j = 0; j < least.length; j++) {
      int shares = 2 * grid.shares(j);
      int kept = shares - grid.lanes * grid.links.incoming[j].length;
      belief.load(j, shares, prices);
      for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
        if (problem.windows.isOpen(v)) {
          long excess = belief.least(v, prices, SoftMin.HARD) - least[j] / shares;
          byOption[grid.option[v]] = Math.min(byOption[grid.option[v]], least[j] + excess * kept);
        }
      }
    }
    return byOption;
  }

  /** Renews the bound and drops the starts that cost more than the ceiling; false if all do. */
  boolean narrow(Subproblem problem, long ceiling) {
    Prices prices = new Prices(problem);
    long[] forward = forwardAfterRounds(prices);
    long[] backward = sweep.run(prices, false, SoftMin.HARD, Sweep.Kind.PLAIN);
    raise(problem, backward);
    if (problem.bound > ceiling) {
      return false;
    }
    // When the backward pass reached j, those before it still stood as the forward pass left them.
    long others = Arrays.stream(backward).sum();
    for (int j = 0; j < grid.links.size; j++) {
      others -= backward[j];
      belief.load(j, grid.shares(j), prices);
      for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
        if (problem.windows.isOpen(v)) {
          trim(prices, v, Math.floorDiv(ceiling - others, grid.shares(j)));
        }
      }
      others += forward[j];
    }
    return problem.windows.propagate();
  }

  private void trim(Prices prices, int variant, long most) {
    Windows windows = prices.windows;
    int[] from = new int[grid.lanes];
    int[] to = new int[grid.lanes];
    for (int lane = 0; lane < grid.lanes; lane++) {
      long[] profile = belief.profile(variant, lane, prices, SoftMin.HARD);
      from[lane] = windows.from[variant * grid.lanes + lane];
      to[lane] = windows.to[variant * grid.lanes + lane];
      while (from[lane] <= to[lane] && profile[from[lane]] > most) {
        from[lane]++;
      }
      while (from[lane] < to[lane] && profile[to[lane]] > most) {
        to[lane]--;
      }
    }
    for (int lane = 0; lane < grid.lanes; lane++) {
      windows.restrict(variant, lane, from[lane], to[lane]);
    }
  }

  /** Hard passes win back much of what smoothing lost. The caller makes the last, backward one. */
  private long[] forwardAfterRounds(Prices prices) {
    for (int round = 1; round < ROUNDS; round++) {
      sweep.run(prices, true, SoftMin.HARD, Sweep.Kind.PLAIN);
      sweep.run(prices, false, SoftMin.HARD, Sweep.Kind.PLAIN);
    }
    return sweep.run(prices, true, SoftMin.HARD, Sweep.Kind.PLAIN);
  }

  private static void raise(Subproblem problem, long[] least) {
    problem.gain = Math.max(0, Arrays.stream(least).sum() - problem.bound);
    problem.bound += problem.gain;
  }
}
