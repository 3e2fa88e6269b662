package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.Port;

/**
 * How much the splits of each port have raised the bound, against what their scores promised. The
 * mean is geometric, which favours splits that raise both sides.
 */
final class Pseudocosts {
  /** A port's own record counts for no more than the general one until it has this many entries. */
  private static final double PRIOR = 2;

  private final double[] logRatios;
  private final int[] counts;
  private double logRatio;
  private long count;

  Pseudocosts(int nodes) {
    logRatios = new double[Port.SLOTS * nodes];
    counts = new int[logRatios.length];
  }

  /** Takes the ticks, above zero, by which one side of the split raised the bound. */
  void learn(Split split, double gain) {
    if (Port.isTime(split.port())) {
      double ratio = StrictMath.log(gain / split.score());
      logRatios[split.port()] += ratio;
      counts[split.port()]++;
      logRatio += ratio;
      count++;
    }
  }

  /** The logarithm of the gain to expect. */
  double rank(Split split) {
    double general = count == 0 ? 0 : logRatio / count;
    return StrictMath.log(split.score())
        + (logRatios[split.port()] + PRIOR * general) / (counts[split.port()] + PRIOR);
  }
}
