package dtctp.milp.internal.monotone;

import dtctp.core.Search;
import java.util.Arrays;

/**
 * Raises the bounds of subproblems. Soft passes with momentum find good messages; hard passes on a
 * copy of them give the bound, and say which starts and options cannot be in a cheaper choice.
 */
final class Ascent {
  private static final double MOMENTUM = 0.95;
  private static final int RAMP = 3;
  private static final int HARD_ROUNDS = 2;

  private final Grid grid;
  private final Search search;
  private final Belief belief;
  private final Sweep sweep;
  private long effort;

  Ascent(Grid grid, Search search) {
    this.grid = grid;
    this.search = search;
    this.belief = new Belief(grid);
    this.sweep = new Sweep(grid, belief);
  }

  /** The states visited so far: a measure of time that is the same in every run. */
  long effort() {
    return effort;
  }

  boolean isOver() {
    return search.isOver();
  }

  /**
   * Improves the subproblem's messages at its temperature.
   *
   * @return by option, how likely the relaxation is to take it
   */
  double[] smooth(Subproblem problem, int rounds) {
    SoftMin min = SoftMin.at(problem.temperature);
    Prices prices = Prices.of(problem);
    long[] values = prices.backward().values;
    long[] previous = values.clone();
    for (int round = 0; round < rounds && (round == 0 || !search.isOver()); round++) {
      extrapolate(
          values, previous, round < 2 ? 0 : Math.min(MOMENTUM, (round - 1.0) / (round - 1 + RAMP)));
      pass(prices, true, min, 1);
      pass(prices, false, min, 1);
    }
    problem.messages = prices.backward();
    return likelihoods(leastByOption(prices, min, 1), problem.temperature);
  }

  private void extrapolate(long[] values, long[] previous, double momentum) {
    long weight = (long) (momentum * 256);
    long largest = grid.largestMessage;
    for (int k = 0; k < values.length; k++) {
      long value = values[k];
      values[k] =
          Math.max(-largest, Math.min(largest, value + ((value - previous[k]) * weight >> 8)));
      previous[k] = value;
    }
  }

  /**
   * Renews the subproblem's bound.
   *
   * @return a lower bound on every choice: the sum of this over its options
   */
  long[] certify(Subproblem problem) {
    Prices prices = Prices.of(problem);
    long[] least = hardRounds(prices, 2)[1];
    raise(problem, least);
    long[] byOption = leastByOption(prices, SoftMin.HARD, 2);
    for (int j = 0; j < least.length; j++) {
      int shares = 2 * grid.shares(j);
      int kept = shares - grid.lanes * grid.links.incoming[j].length;
      for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
        if (problem.windows.isOpen(o)) {
          byOption[o] = least[j] + (byOption[o] - least[j] / shares) * kept;
        }
      }
    }
    return byOption;
  }

  /** Renews the bound and drops the starts that cost more than the ceiling; false if all do. */
  boolean narrow(Subproblem problem, long ceiling) {
    Prices prices = Prices.of(problem);
    long[][] least = hardRounds(prices, 1);
    raise(problem, least[1]);
    if (problem.bound > ceiling) {
      return false;
    }
    // When the backward pass reached j, those before it still stood as the forward pass left them.
    long others = Arrays.stream(least[1]).sum();
    for (int j = 0; j < grid.links.size; j++) {
      others -= least[1][j];
      trim(prices, j, Math.floorDiv(ceiling - others, grid.shares(j)));
      others += least[0][j];
    }
    return problem.windows.propagate();
  }

  /** Drops the starts that look more than a margin dearer than the best. This proves nothing. */
  void focus(Subproblem problem, long margin) {
    Prices prices = Prices.of(problem);
    long[] least = hardRounds(prices, 1)[1];
    raise(problem, least);
    for (int j = 0; j < grid.links.size; j++) {
      trim(prices, j, least[j] / grid.shares(j) + margin);
    }
  }

  private void trim(Prices prices, int j, long most) {
    Windows windows = prices.windows();
    belief.load(j, grid.shares(j), prices);
    for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
      int[] kept = new int[2 * grid.lanes];
      for (int lane = 0; lane < grid.lanes && windows.isOpen(o); lane++) {
        long[] profile = belief.profile(o, lane, prices, SoftMin.HARD);
        int from = windows.from[o * grid.lanes + lane];
        int to = windows.to[o * grid.lanes + lane];
        while (from <= to && profile[from] > most) {
          from++;
        }
        while (from < to && profile[to] > most) {
          to--;
        }
        kept[2 * lane] = from;
        kept[2 * lane + 1] = to;
      }
      for (int lane = 0; lane < grid.lanes; lane++) {
        windows.restrict(o, lane, kept[2 * lane], kept[2 * lane + 1]);
      }
    }
    windows.summarize(j);
  }

  /** The least beliefs of the last forward and the last backward pass. */
  private long[][] hardRounds(Prices prices, int lastThrift) {
    long[][] least = new long[2][];
    boolean last = false;
    for (int round = 1; !last; round++) {
      last = round == HARD_ROUNDS || search.isOver();
      least[0] = pass(prices, true, SoftMin.HARD, 1);
      least[1] = pass(prices, false, SoftMin.HARD, last ? lastThrift : 1);
    }
    return least;
  }

  private static void raise(Subproblem problem, long[] least) {
    problem.gain = Math.max(0, Arrays.stream(least).sum() - problem.bound);
    problem.bound += problem.gain;
  }

  private long[] pass(Prices prices, boolean ahead, SoftMin min, int thrift) {
    search.spend(1);
    effort += prices.windows().states();
    return sweep.run(prices, ahead, min, thrift);
  }

  private long[] leastByOption(Prices prices, SoftMin min, int thrift) {
    Windows windows = prices.windows();
    long[] least = new long[grid.options.count];
    Arrays.fill(least, Belief.INFINITE);
    for (int j = 0; j < grid.links.size; j++) {
      belief.load(j, thrift * grid.shares(j), prices);
      for (int o = grid.options.first[j]; o < grid.options.first[j + 1]; o++) {
        if (windows.isOpen(o)) {
          least[o] =
              min.over(
                  belief.profile(o, 0, prices, min),
                  windows.from[o * grid.lanes],
                  windows.to[o * grid.lanes]);
        }
      }
    }
    return least;
  }

  private double[] likelihoods(long[] beliefs, double temperature) {
    double[] likelihood = new double[beliefs.length];
    for (int j = 0; j < grid.links.size; j++) {
      int first = grid.options.first[j];
      int end = grid.options.first[j + 1];
      long least = SoftMin.HARD.over(beliefs, first, end - 1);
      double sum = 0;
      for (int o = first; o < end; o++) {
        // The floor keeps an open option ahead of every closed one.
        double excess = Math.min(600, (beliefs[o] - least) / temperature);
        likelihood[o] = beliefs[o] == Belief.INFINITE ? 0 : StrictMath.exp(-excess);
        sum += likelihood[o];
      }
      for (int o = first; o < end; o++) {
        likelihood[o] /= sum;
      }
    }
    return likelihood;
  }
}
