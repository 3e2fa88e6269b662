package dtctp.planning.risk;

import java.util.function.DoubleUnaryOperator;

/** A function on [0, 1) that is slow to compute, as straight lines between evenly spaced values. */
final class Interpolation implements DoubleUnaryOperator {
  static final int STEPS = 4096;

  private final float[] values = new float[STEPS + 1];

  Interpolation(DoubleUnaryOperator function) {
    for (int k = 0; k <= STEPS; k++) {
      values[k] = (float) function.applyAsDouble((double) k / STEPS);
    }
  }

  @Override
  public double applyAsDouble(double x) {
    double place = x * STEPS;
    int k = Math.min(STEPS - 1, (int) place);
    return values[k] + (place - k) * (values[k + 1] - values[k]);
  }
}
