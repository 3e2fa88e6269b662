package dtctp.exact.internal.linear;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proposes prices for the likely values of a {@link Cycle}. The relaxation says how likely each
 * value is, but not which go together. Pairing them off at the least mean misfit is an optimal
 * transport problem, whose dual gives the most violated cut. Sinkhorn's scaling solves it at a
 * falling temperature. Nothing here needs to be right, since {@link Lifting} takes any prices.
 */
final class Coupling {
  /** A value is left out below this likelihood, or a higher one if too many combinations remain. */
  private static final double UNLIKELY = 0.02;

  private static final int MOST_COMBINATIONS = 512;

  /** The temperature starts at this share of the range of misfits, and is halved so many times. */
  private static final double HOT = 0.05;

  private static final int HALVINGS = 4;
  private static final int SCALINGS = 4;

  /** By combination of likely values, in which the first member's changes fastest. */
  private final double[] misfit = new double[MOST_COMBINATIONS];

  private final double[] weight = new double[MOST_COMBINATIONS];

  /**
   * The prices that {@link Lifting} takes, or null if the misfit need not exceed the gaps.
   *
   * @param likelihood by option; negative for one that the scenario rules out
   */
  double @Nullable [][] prices(Cycle cycle, float[] likelihood, double gaps) {
    int size = cycle.members.length;
    double[][] prices = new double[size][];
    double[][] chance = new double[size][];
    for (int k = 0; k < size; k++) {
      prices[k] = new double[cycle.values[k].length];
      chance[k] = chances(cycle, k, likelihood, prices[k]);
    }
    int[][] likely = likely(chance);
    int count = 1;
    double range = 0;
    misfit[0] = (double) cycle.constant;
    for (int k = 0; k < size; k++) {
      for (int i = likely[k].length - 1; i >= 0; i--) {
        double value = (double) cycle.values[k][likely[k][i]];
        for (int c = 0; c < count; c++) {
          misfit[i * count + c] = misfit[c] + value;
        }
        prices[k][likely[k][i]] = 0;
      }
      count *= likely[k].length;
    }
    for (int c = 0; c < count; c++) {
      misfit[c] = Math.abs(misfit[c]);
      range = Math.max(range, misfit[c]);
    }
    if (range <= gaps) {
      return null;
    }
    double temperature = HOT * range;
    for (int c = 0; c < count; c++) {
      weight[c] = decay(misfit[c] / temperature);
    }
    for (int halving = 0; ; halving++, temperature /= 2) {
      scale(likely, chance, count, temperature, prices);
      double mean = 0;
      for (int c = 0; c < count; c++) {
        mean += weight[c] * misfit[c];
        weight[c] = weight[c] * weight[c] + 1e-100;
      }
      if (!(mean > gaps)) {
        return null;
      }
      if (halving == HALVINGS) {
        return prices;
      }
    }
  }

  /** Near enough to {@code exp(-x)}, and the same on every machine. */
  private static double decay(double x) {
    double y = 1 - x / 1024;
    for (int k = 0; k < 10; k++) {
      y *= y;
    }
    return y;
  }

  /** By value, with equal ones gathered on the first; marks in the prices which are open. */
  private static double[] chances(Cycle cycle, int k, float[] likelihood, double[] prices) {
    long[] values = cycle.values[k];
    double[] chance = new double[values.length];
    Arrays.fill(prices, Double.NEGATIVE_INFINITY);
    int option = cycle.network.firstOption(cycle.members[k]);
    for (int v = 0; v < values.length; v++) {
      for (int end = option + cycle.strides[k]; option < end; option++) {
        prices[v] = likelihood[option] >= 0 ? Double.NaN : prices[v];
        if (likelihood[option] > 0) {
          int first = 0;
          while (values[first] != values[v] || (first < v && chance[first] == 0)) {
            first++;
          }
          chance[first] += likelihood[option];
        }
      }
    }
    return chance;
  }

  /** By member, the values that are likely enough for few combinations; scales their chances. */
  private static int[][] likely(double[][] chance) {
    int[][] likely = new int[chance.length][];
    double combinations = Double.POSITIVE_INFINITY;
    for (double least = UNLIKELY; combinations > MOST_COMBINATIONS; least *= 1.5) {
      combinations = 1;
      for (int k = 0; k < chance.length; k++) {
        int best = 0;
        for (int v = 0; v < chance[k].length; v++) {
          best = chance[k][v] > chance[k][best] ? v : best;
        }
        int[] kept = new int[chance[k].length];
        int count = 0;
        for (int v = 0; v < kept.length; v++) {
          kept[count] = v;
          count += v == best || chance[k][v] >= least ? 1 : 0;
        }
        likely[k] = Arrays.copyOf(kept, count);
        combinations *= count;
      }
    }
    for (int k = 0; k < chance.length; k++) {
      double sum = 0;
      for (int v : likely[k]) {
        sum += chance[k][v];
      }
      for (int v : likely[k]) {
        chance[k][v] /= sum;
      }
    }
    return likely;
  }

  /** Gives each member's values their chances in turn, and adds to the prices what that took. */
  private void scale(
      int[][] likely, double[][] chance, int count, double temperature, double[][] prices) {
    double[][] factors = new double[likely.length][];
    for (int k = 0; k < likely.length; k++) {
      factors[k] = new double[likely[k].length];
      Arrays.fill(factors[k], 1);
    }
    for (int scaling = 0; scaling < SCALINGS; scaling++) {
      for (int k = 0, run = 1; k < likely.length; run *= likely[k++].length) {
        int period = run * likely[k].length;
        for (int i = 0; i < likely[k].length && (period > run || count == 1); i++) {
          double sum = 0;
          for (int from = i * run; from < count; from += period) {
            for (int c = from; c < from + run; c++) {
              sum += weight[c];
            }
          }
          double factor = chance[k][likely[k][i]] / sum;
          factors[k][i] *= factor;
          for (int from = i * run; from < count; from += period) {
            for (int c = from; c < from + run; c++) {
              weight[c] *= factor;
            }
          }
        }
      }
    }
    for (int k = 0; k < likely.length; k++) {
      for (int i = 0; i < likely[k].length; i++) {
        prices[k][likely[k][i]] +=
            factors[k][i] == 1 ? 0 : temperature * StrictMath.log(factors[k][i]);
      }
    }
  }
}
