package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;

/** Looks for good messages by soft passes with momentum. Nothing here needs to be exact. */
final class Ascent {
  private static final double MOMENTUM = 0.99;
  private static final int RAMP = 2;

  private final Grid grid;
  private final Sweep sweep;

  Ascent(Sweep sweep) {
    this.grid = sweep.grid;
    this.sweep = sweep;
  }

  /**
   * Moves the subproblem's position while it cools to the given temperature.
   *
   * @param kind whether the rates for rounding move too
   */
  Mixture run(Subproblem problem, int rounds, double temperature, Sweep.Kind kind) {
    Prices prices = new Prices(problem);
    Position previous = problem.previous.on(problem.windows);
    double cooling = StrictMath.pow(temperature / problem.temperature, 1.0 / rounds);
    for (int round = 0; round < rounds; round++) {
      problem.temperature *= cooling;
      SoftMin min = SoftMin.at(problem.temperature);
      double age = Math.max(0, problem.age++ - 1);
      double momentum = Math.min(MOMENTUM, age / (age + RAMP));
      extrapolate(prices.backward.values, previous.backward().values, momentum);
      extrapolate(prices.rates, previous.rates(), momentum);
      sweep.run(prices, true, min, kind);
      sweep.run(prices, false, min, Sweep.Kind.PLAIN);
    }
    problem.position = new Position(prices.backward, prices.rates);
    problem.previous = previous;
    problem.displaced = false;
    return new Mixture(sweep.belief, prices, SoftMin.at(problem.temperature));
  }

  private void extrapolate(long[] values, long[] previous, double momentum) {
    long weight = (long) (momentum * 256);
    Ticks ticks = grid.ticks;
    for (int k = 0; k < values.length; k++) {
      long value = values[k];
      values[k] = ticks.clamp(value + (((value - previous[k]) * weight) >> 8));
      previous[k] = value;
    }
  }
}
