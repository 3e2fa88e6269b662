package dtctp.benchmarks.analysis.statistics;

import java.util.Arrays;

/**
 * The distribution of a sum of independent values, each uniform between minus and plus its
 * deviation. It is the Fourier series of the density, whose coefficients are the characteristic
 * function. That has no sampling noise, and takes far less time than drawing.
 */
public final class UniformSum {
  /** A sum of uniform values lies beyond this with a chance below 1e-13. */
  private static final double STANDARD_DEVIATIONS = 8;

  private static final int MOST_TERMS = 400;
  private static final double NEGLIGIBLE = 1e-7;
  private static final int BISECTIONS = 32;

  private final double reach;
  private final double[] coefficients;

  public UniformSum(double... deviations) {
    double[] uncertain = Arrays.stream(deviations).filter(d -> d > 0).toArray();
    double sum = 0;
    double squares = 0;
    for (double deviation : uncertain) {
      sum += deviation;
      squares += deviation * deviation;
    }
    reach = Math.min(sum, STANDARD_DEVIATIONS * Math.sqrt(squares / 3));
    coefficients = reach == 0 ? new double[0] : coefficients(uncertain, reach);
  }

  /** The chance that the sum is greater. */
  public double above(double value) {
    if (Math.abs(value) >= reach) {
      return value >= reach ? 0 : 1;
    }
    double below = 0.5 + value / (2 * reach);
    for (int k = 1; k <= coefficients.length; k++) {
      below += coefficients[k - 1] * Math.sin(k * Math.PI * value / reach) / (k * Math.PI);
    }
    return Math.max(0, Math.min(1, 1 - below));
  }

  /** The value that this share of the sums stay at or below. */
  public double quantile(double share) {
    double low = -reach;
    double high = reach;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (above(middle) > 1 - share) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  /** The k-th is the product of sin(ka) / ka over the angles a; the sines follow a recurrence. */
  private static double[] coefficients(double[] deviations, double reach) {
    double[] angle = Arrays.stream(deviations).map(d -> Math.PI * d / reach).toArray();
    double[] twiceCosine = Arrays.stream(angle).map(a -> 2 * Math.cos(a)).toArray();
    double[] sine = Arrays.stream(angle).map(Math::sin).toArray();
    double[] previous = new double[angle.length];
    double[] coefficients = new double[MOST_TERMS];
    int k = 0;
    // A product can be 0 by chance, so the series ends on a limit to all later ones.
    for (double envelope = 1; k < MOST_TERMS && envelope > NEGLIGIBLE; k++) {
      double product = 1;
      envelope = 1;
      for (int j = 0; j < angle.length; j++) {
        double inverse = 1 / ((k + 1) * angle[j]);
        product *= sine[j] * inverse;
        envelope *= inverse < 2 / Math.PI ? inverse : sine[j] * inverse;
        double next = twiceCosine[j] * sine[j] - previous[j];
        previous[j] = sine[j];
        sine[j] = next;
      }
      coefficients[k] = product;
    }
    return Arrays.copyOf(coefficients, k);
  }
}
