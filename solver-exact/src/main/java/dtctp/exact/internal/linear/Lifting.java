package dtctp.exact.internal.linear;

import java.util.Arrays;

/**
 * Turns prices that were proposed for some values of a {@link Cycle} into a cut on all of them. It
 * works on a lattice of times, where a dynamic programme over partial misfits finds the most that
 * each value can be given while the others keep theirs. Once one member has been given that, the
 * prices of no combination exceed the size of its misfit, and every later step keeps this so.
 */
final class Lifting {
  static final int MOST_MEMBERS = 12;

  /** The lattice spans at most about this many steps. */
  private static final int WIDEST = 1024;

  /** Prices are whole numbers of these parts of a step. */
  private static final int PARTS = 16;

  /** No price is larger, so that those of {@link #MOST_MEMBERS} can be added up. */
  private static final int LARGEST = 1 << 20;

  private final Cycle cycle;
  private final long step;

  /** By member: its least value on the lattice, and its distinct points above that, ascending. */
  private final long[] origin;

  private final int[][] points;
  private final int[][] prices;

  /** By member, how many partial misfits those before it can have. */
  private final int[] width;

  /** The misfit at the first points, in steps; what is left over is smaller than one. */
  private final long base;

  private final long leftOver;

  /**
   * Takes, by member and value, a price in units of time; NaN where none is proposed, and negative
   * infinity where the value is not worth a point on the lattice. Each member needs one price.
   */
  Lifting(Cycle cycle, double[][] proposed) {
    this.cycle = cycle;
    int size = cycle.members.length;
    origin = new long[size];
    long span = 0;
    long misfit = cycle.constant;
    for (int k = 0; k < size; k++) {
      long least = Long.MAX_VALUE;
      long most = Long.MIN_VALUE;
      for (int v = 0; v < proposed[k].length; v++) {
        if (proposed[k][v] != Double.NEGATIVE_INFINITY) {
          least = Math.min(least, cycle.values[k][v]);
          most = Math.max(most, cycle.values[k][v]);
        }
      }
      origin[k] = least;
      span += most - least;
      misfit += least;
    }
    step = 1 + span / WIDEST;
    base = Math.floorDiv(misfit + step / 2, step);
    leftOver = Math.abs(misfit - base * step);
    points = new int[size][];
    prices = new int[size][];
    width = new int[size + 1];
    width[0] = 1;
    for (int k = 0; k < size; k++) {
      place(k, proposed[k]);
      width[k + 1] = width[k] + points[k][points[k].length - 1];
    }
  }

  /** A value without a price starts from what the others imply, as a misfit has a slope of one. */
  private void place(int k, double[] proposed) {
    int[] all = new int[proposed.length];
    int count = 0;
    for (int v = 0; v < proposed.length; v++) {
      if (proposed[v] != Double.NEGATIVE_INFINITY) {
        all[count++] = point(k, v);
      }
    }
    Arrays.sort(all, 0, count);
    int distinct = 1;
    for (int i = 1; i < count; i++) {
      if (all[i] != all[distinct - 1]) {
        all[distinct++] = all[i];
      }
    }
    points[k] = Arrays.copyOf(all, distinct);
    prices[k] = new int[distinct];
    Arrays.fill(prices[k], -LARGEST);
    for (int v = 0; v < proposed.length; v++) {
      if (Double.isFinite(proposed[v])) {
        int price = (int) Math.max(-LARGEST, Math.min(LARGEST, proposed[v] * PARTS / step));
        for (int i = 0, own = point(k, v); i < distinct; i++) {
          prices[k][i] = Math.max(prices[k][i], price - PARTS * Math.abs(points[k][i] - own));
        }
      }
    }
  }

  private int point(int k, int v) {
    return (int) ((cycle.values[k][v] - origin[k] + step / 2) / step);
  }

  Cut cut() {
    int size = points.length;
    int[][] rest = new int[size + 1][];
    Arrays.setAll(rest, k -> new int[width[k]]);
    for (int z = 0; z < width[size]; z++) {
      rest[size][z] = (int) Math.min(LARGEST, Math.abs(base + z) * PARTS);
    }
    lift(rest, true);
    lift(rest, false);
    float[][] coefficients = new float[size][];
    Arrays.setAll(coefficients, this::coefficients);
    return new Cut(
        cycle.arcs, cycle.directions, cycle.constant, cycle.members, coefficients, cycle.strides);
  }

  /**
   * Moves each member's prices in turn to the most that they can be.
   *
   * @param rest by member and partial misfit before it, the least room that it and the later leave
   * @param sharing whether a member leaves some of the room to the later ones
   */
  private void lift(int[][] rest, boolean sharing) {
    int size = points.length;
    for (int k = size - 1; k > 0; k--) {
      Arrays.fill(rest[k], Integer.MAX_VALUE);
      for (int i = 0; i < points[k].length; i++) {
        lower(rest[k], 0, rest[k + 1], points[k][i], width[k], prices[k][i]);
      }
    }
    int[] before = {0};
    for (int k = 0; k < size; k++) {
      int[] next = new int[k + 1 < size ? width[k + 1] : 0];
      Arrays.fill(next, Integer.MAX_VALUE / 2);
      for (int i = 0; i < points[k].length; i++) {
        int most = LARGEST;
        int[] after = rest[k + 1];
        for (int z = 0, point = points[k][i]; z < before.length; z++) {
          most = Math.min(most, before[z] + after[z + point]);
        }
        prices[k][i] += (most - prices[k][i]) / (sharing ? size - k : 1);
        if (k + 1 < size) {
          lower(next, points[k][i], before, 0, before.length, prices[k][i]);
        }
      }
      before = next;
    }
  }

  private static void lower(int[] row, int at, int[] source, int from, int length, int price) {
    for (int z = 0; z < length; z++) {
      row[at + z] = Math.min(row[at + z], source[from + z] - price);
    }
  }

  /** A value off the lattice gives up its distance to a point, by which the misfit may shrink. */
  private float[] coefficients(int k) {
    float[] coefficients = new float[cycle.values[k].length];
    for (int v = 0; v < coefficients.length; v++) {
      double most = Double.NEGATIVE_INFINITY;
      for (int i = 0; i < points[k].length; i++) {
        long distance = Math.abs(cycle.values[k][v] - origin[k] - step * points[k][i]);
        double lost = (double) (distance + (k == 0 ? leftOver : 0));
        double price = (double) step * prices[k][i] / PARTS;
        // The last term covers what doubles round away.
        most = Math.max(most, price - lost - (Math.abs(price) + lost) * 0x1p-50);
      }
      coefficients[v] = Math.nextDown((float) most);
    }
    return coefficients;
  }
}
