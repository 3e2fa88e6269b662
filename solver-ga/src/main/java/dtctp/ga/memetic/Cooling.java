package dtctp.ga.memetic;

import dtctp.core.CostModel;

/**
 * The annealing schedule of a model. Temperatures are shares of {@link ProblemScales#cost}; a
 * founder and a child each draw their first, log-uniformly, from the least up to a multiple of it.
 */
record Cooling(
    int steps, double founder, double founderRange, double child, double childRange, double last) {
  /** Prices alone nearly decide these models, so a little noise is enough. */
  private static final Cooling MONOTONE = new Cooling(16, 0.015, 1, 0.015, 5, 0.003);

  /** Changing who is critical costs a whole deviation on the way, so it takes far more. */
  private static final Cooling RUGGED = new Cooling(55, 0.04, 4, 0.05, 5, 0.02);

  /** For a plan that is nearly right already. */
  Cooling brief() {
    return new Cooling(steps * 2 / 5, founder, founderRange, 0.7 * child, 1, last);
  }

  static Cooling of(CostModel model) {
    return model.isMonotone() ? MONOTONE : RUGGED;
  }
}
