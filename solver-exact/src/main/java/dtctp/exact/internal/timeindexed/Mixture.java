package dtctp.exact.internal.timeindexed;

import java.util.Arrays;

/** The blend of schedules that the smoothed relaxation stands for, read off its soft beliefs. */
final class Mixture {
  /** Anything this many temperatures dearer than the best keeps only a trace of likelihood. */
  private static final double NEGLIGIBLE = 10;

  private static final double TRACE = 1e-6;

  private final Windows windows;
  private final Grid grid;
  private final Belief belief;
  private final Prices prices;
  private final SoftMin min;

  Mixture(Belief belief, Prices prices, SoftMin min) {
    this.windows = prices.windows;
    this.grid = windows.grid;
    this.belief = belief;
    this.prices = prices;
    this.min = min;
  }

  /** How likely each option is; above zero exactly if the windows allow it. */
  double[] ofOptions() {
    long[] beliefs = new long[grid.variants];
    double[] likelihood = new double[grid.options.count];
    for (int j = 0; j < grid.links.size; j++) {
      int first = grid.firstOfActivity(j);
      int end = grid.firstOfActivity(j + 1);
      belief.load(j, grid.shares(j), prices);
      for (int v = first; v < end; v++) {
        beliefs[v] = belief.least(v, prices, min);
      }
      double[] ofVariants = distribution(beliefs, first, end);
      for (int v = first; v < end; v++) {
        likelihood[grid.option[v]] += ofVariants[v - first];
      }
    }
    return likelihood;
  }

  /** How likely each start of the activity is, counted from its first. */
  double[] ofStarts(int j, int lane) {
    int first = windows.firstStart[j * grid.lanes + lane];
    long[] beliefs = new long[windows.lastStart[j * grid.lanes + lane] - first + 1];
    Arrays.fill(beliefs, Belief.INFINITE);
    belief.load(j, grid.shares(j), prices);
    for (int v = grid.firstOfActivity(j); v < grid.firstOfActivity(j + 1); v++) {
      if (windows.isOpen(v)) {
        belief.merge(v, lane, prices, min, beliefs, -first);
      }
    }
    return distribution(beliefs, 0, beliefs.length);
  }

  /** The ticks that the activity's predecessors charge it for this start. */
  double startPrice(int j, int lane, int start) {
    double price = 0;
    for (int link : grid.links.incoming[j]) {
      price +=
          (double) prices.forward.values[prices.forward.origin[link * grid.lanes + lane] + start];
    }
    return price;
  }

  private double[] distribution(long[] beliefs, int first, int end) {
    long least = SoftMin.HARD.over(beliefs, first, end - 1);
    double[] weights = new double[end - first];
    double sum = 0;
    for (int k = first; k < end; k++) {
      if (beliefs[k] < Belief.INFINITE) {
        double excess = (beliefs[k] - least) / min.temperature;
        weights[k - first] = excess < NEGLIGIBLE ? StrictMath.exp(-excess) : TRACE / excess;
        sum += weights[k - first];
      }
    }
    for (int k = 0; k < weights.length; k++) {
      weights[k] /= sum;
    }
    return weights;
  }
}
