package dtctp.exact.internal.timeindexed;

import org.jspecify.annotations.Nullable;

/** Splits an activity's starts into early and late, which cuts every cycle of links through it. */
final class StartSplits {
  /** On a coarse grid, rounding alone spreads a start over this many steps. */
  private static final int ROUNDING_SPREAD = 3;

  /** Smoothing alone gives about this covariance, in temperatures for each share. */
  private static final double NOISE = 0.5;

  private StartSplits() {}

  /** Null if no start is spread by more than smoothing and rounding explain. */
  static @Nullable Split best(Subproblem problem, Mixture mixture) {
    Split best = null;
    for (int j = 0; j < problem.grid.links.size; j++) {
      for (int lane = 0; lane < problem.grid.lanes; lane++) {
        best = Split.better(best, best(problem, mixture, j, lane));
      }
    }
    return best;
  }

  private static @Nullable Split best(Subproblem problem, Mixture mixture, int j, int lane) {
    Grid grid = problem.grid;
    int first = problem.windows.firstStart[j * grid.lanes + lane];
    double[] likelihood = mixture.ofStarts(j, lane);
    double meanPrice = 0;
    double meanTime = 0;
    for (int t = 0; t < likelihood.length; t++) {
      meanPrice += likelihood[t] * mixture.startPrice(j, lane, first + t);
      meanTime += likelihood[t] * t;
    }
    double degree = grid.links.incoming[j].length + grid.links.outgoing[j].length;
    double noise = NOISE * problem.temperature * grid.shares(j);
    double early = 0;
    // The covariances of starting early with the start's price and with its time.
    double price = 0;
    double time = 0;
    Split best = null;
    for (int t = 0; t < likelihood.length - 1; t++) {
      early += likelihood[t];
      price += likelihood[t] * (mixture.startPrice(j, lane, first + t) - meanPrice);
      time += likelihood[t] * (meanTime - t);
      if (price > noise && (grid.step == 1 || time > ROUNDING_SPREAD * early * (1 - early))) {
        int cut = first + t;
        Split split =
            Split.of(
                windows -> windows.keepStarts(j, lane, 0, cut),
                windows -> windows.keepStarts(j, lane, cut + 1, grid.horizon),
                early,
                price * degree * Math.sqrt(degree));
        best = Split.better(best, split);
      }
    }
    return best;
  }
}
