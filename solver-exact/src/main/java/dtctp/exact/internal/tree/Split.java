package dtctp.exact.internal.tree;

import dtctp.exact.internal.network.Windows;

/** Parts a port's values into those up to a cut and those above it. */
record Split(int port, int cut, boolean lowIsLikelier, double score) {
  /**
   * Scores a split by how evenly the relaxation hedges between its sides.
   *
   * @param likelihood of the low side
   * @param stake what the hedge is worth, in ticks
   */
  static Split of(int port, int cut, double likelihood, double stake) {
    return new Split(port, cut, likelihood >= 0.5, likelihood * (1 - likelihood) * stake);
  }

  void restrict(Windows windows, boolean low) {
    windows.restrictPort(port, low ? Integer.MIN_VALUE : cut + 1, low ? cut : Integer.MAX_VALUE);
  }
}
