package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** Splits an activity's modes into shorter and longer ones. */
final class ModeSplits {
  private ModeSplits() {}

  /** Null if every activity has just one likely mode. */
  static @Nullable Split best(
      TimeNetwork network, double[] likelihood, IntToDoubleFunction weight) {
    Split best = null;
    for (int j = 0; j < network.problem.size; j++) {
      double meanCost = 0;
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        meanCost += likelihood[o] * network.variants[o / 2].cost();
      }
      double shorter = 0;
      double covariance = 0;
      int previous = -1;
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        Variant variant = network.variants[o / 2];
        if (likelihood[o] > 0) {
          if (previous >= 0 && variant.place() > previous) {
            double stake = weight.applyAsDouble(j) * network.ticks.near(1 + Math.abs(covariance));
            Split split = Split.of(Port.of(j, Port.MODE), previous, shorter, stake);
            best = best == null || split.score() > best.score() ? split : best;
          }
          previous = variant.place();
          shorter += likelihood[o];
          covariance += likelihood[o] * (variant.cost() - meanCost);
        }
      }
    }
    return best;
  }
}
