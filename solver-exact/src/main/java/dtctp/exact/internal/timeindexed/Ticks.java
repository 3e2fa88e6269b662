package dtctp.exact.internal.timeindexed;

/**
 * Costs in fixed point, as finely as sums of messages allow. Every conversion keeps a bound valid.
 */
final class Ticks {
  /** No message exceeds this, so that no sum of messages overflows. */
  final long largest;

  private final int fractionBits;

  Ticks(Options options) {
    Links links = options.links;
    int bits = Math.min(50, 58 - bits((long) options.lanes * (links.count + links.size)));
    largest = 1L << bits;
    long dearest = options.problem.indirectRate * Math.max(1, options.deadline);
    for (int j = 0; j < links.size; j++) {
      long worst = 0;
      for (int o = options.first[j]; o < options.first[j + 1]; o++) {
        worst = Math.max(worst, options.costAt(o, 0));
      }
      dearest += worst;
    }
    fractionBits = bits - 2 - bits(dearest);
  }

  /** Rounds down. */
  long of(long cost) {
    return fractionBits >= 0 ? cost << fractionBits : cost >> -fractionBits;
  }

  /** For guesses only. */
  double near(double cost) {
    return Math.scalb(cost, fractionBits);
  }

  /** A lower bound on any whole cost that is not negative and is at least this many ticks. */
  long toCost(long ticks) {
    long capped = Math.max(0, Math.min(ticks, largest));
    return fractionBits >= 0 ? -(-capped >> fractionBits) : capped << -fractionBits;
  }

  long clamp(long ticks) {
    return Math.max(-largest, Math.min(largest, ticks));
  }

  private static int bits(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }
}
