package dtctp.exact.internal.tree;

import dtctp.exact.internal.dual.Passes;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Splits a port's times into early and late, which cuts every cycle of links through it. */
final class TimeSplits implements Passes.Observer {
  /** On a coarse grid, rounding alone spreads a time over this many steps. */
  private static final int ROUNDING_SPREAD = 3;

  /** Smoothing alone gives about this covariance, in temperatures. */
  private static final double NOISE = 0.5;

  private static final double NEGLIGIBLE = 10;

  final Pseudocosts pseudocosts;
  private final int[] degree;
  private final @Nullable Split[] byPort;
  private boolean coarse;

  TimeSplits(TimeNetwork network) {
    pseudocosts = new Pseudocosts(network.nodes);
    degree = new int[network.nodes];
    for (Rule rule : network.rules) {
      for (int input : rule.inputs()) {
        degree[Port.node(input)]++;
        degree[Port.node(rule.result())]++;
      }
    }
    byPort = new Split[Port.SLOTS * network.nodes];
  }

  void clear(long step) {
    Arrays.fill(byPort, null);
    coarse = step > 1;
  }

  /** Null if no time is spread by more than smoothing and rounding explain. */
  @Nullable Split best() {
    Split best = null;
    double highest = Double.NEGATIVE_INFINITY;
    for (Split split : byPort) {
      if (split != null && pseudocosts.rank(split) > highest) {
        highest = pseudocosts.rank(split);
        best = split;
      }
    }
    return best;
  }

  @Override
  public void see(int port, MinPlus ops, CostRow marginal, CostRow price, double temperature) {
    int first = marginal.first();
    if (!Port.isTime(port) || first == marginal.last()) {
      return;
    }
    double[] weight = new double[marginal.last() - first + 1];
    long least = ops.least(marginal);
    double sum = 0;
    double meanPrice = 0;
    double meanTime = 0;
    for (int t = 0; t < weight.length; t++) {
      double excess = (ops.get(marginal, first + t) - least) / temperature;
      if (excess < NEGLIGIBLE) {
        weight[t] = decay(excess);
        sum += weight[t];
        meanPrice += weight[t] * ops.get(price, first + t);
        meanTime += weight[t] * t;
      }
    }
    meanPrice /= sum;
    meanTime /= sum;
    double early = 0;
    // The covariances of being early with the time's price and with the time itself.
    double withPrice = 0;
    double withTime = 0;
    double bestScore = 0;
    double bestEarly = 0;
    int bestCut = first;
    for (int t = 0; t < weight.length - 1; t++) {
      double likelihood = weight[t] / sum;
      if (likelihood > 0) {
        early += likelihood;
        withPrice += likelihood * (ops.get(price, first + t) - meanPrice);
        withTime += likelihood * (meanTime - t);
      }
      double evenness = early * (1 - early);
      if (Math.abs(withPrice) > NOISE * temperature
          && (!coarse || withTime > ROUNDING_SPREAD * evenness)
          && evenness * Math.abs(withPrice) > bestScore) {
        bestScore = evenness * Math.abs(withPrice);
        bestEarly = early;
        bestCut = first + t;
      }
    }
    if (bestScore > 0) {
      double stake = bestScore / (bestEarly * (1 - bestEarly)) * degree[Port.node(port)];
      byPort[port] = Split.of(port, bestCut, bestEarly, stake);
    }
  }

  /** Near enough to {@code exp(-x)} below 16, and the same on every machine. */
  private static double decay(double x) {
    double y = 1 - x / 16;
    y *= y;
    y *= y;
    y *= y;
    return y * y;
  }
}
