package dtctp.exact.internal.timeindexed;

/** A minimum smoothed at a temperature T: {@code -T log(exp(-a / T) + exp(-b / T))}, by table. */
final class SoftMin {
  static final SoftMin HARD = new SoftMin(0, new long[0], 0);

  private static final int ENTRIES = 1024;
  private static final int STEPS_PER_DOUBLING = 8;
  private static final int FINEST_BITS = 6;
  private static final SoftMin[] LADDER = new SoftMin[Long.SIZE * STEPS_PER_DOUBLING];

  /** In ticks. */
  final double temperature;

  private final long[] discount;
  private final int shift;

  private SoftMin(double temperature, long[] discount, int shift) {
    this.temperature = temperature;
    this.discount = discount;
    this.shift = shift;
  }

  /** The soft minimum at about this temperature, in ticks. */
  static synchronized SoftMin at(double temperature) {
    double doublings = Math.max(FINEST_BITS, StrictMath.log(temperature) / StrictMath.log(2));
    int rung = (int) Math.round(doublings * STEPS_PER_DOUBLING);
    if (LADDER[rung] == null) {
      double exact = StrictMath.pow(2, (double) rung / STEPS_PER_DOUBLING);
      int shift = rung / STEPS_PER_DOUBLING - FINEST_BITS;
      long[] discount = new long[ENTRIES];
      double ratio = StrictMath.exp(-Math.scalb(1.0, shift) / exact);
      double weight = Math.sqrt(ratio);
      for (int k = 0; k < ENTRIES; k++, weight *= ratio) {
        discount[k] = Math.round(exact * StrictMath.log1p(weight));
      }
      LADDER[rung] = new SoftMin(exact, discount, shift);
    }
    return LADDER[rung];
  }

  /** The minimum of a range, both ends included. */
  long over(long[] values, int first, int last) {
    long least = values[first];
    for (int k = first + 1; k <= last; k++) {
      least = of(least, values[k]);
    }
    return least;
  }

  long of(long a, long b) {
    long difference = a - b;
    long sign = difference >> 63;
    long least = b + (difference & sign);
    long entry = (difference ^ sign) >> shift;
    return entry < discount.length ? least - discount[(int) entry] : least;
  }
}
