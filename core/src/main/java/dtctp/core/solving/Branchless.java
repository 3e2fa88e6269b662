package dtctp.core.solving;

/**
 * Comparisons as arithmetic, for values less than 2^63 apart. Java 17 compiles {@code Math.min} on
 * longs to a jump, which the processor cannot predict in these loops and the JIT cannot vectorise.
 */
public final class Branchless {
  private Branchless() {}

  public static long min(long a, long b) {
    long difference = a - b;
    return b + (difference & (difference >> 63));
  }

  public static long max(long a, long b) {
    long difference = a - b;
    return a - (difference & (difference >> 63));
  }

  /** 1 if {@code a < b}, else 0. */
  public static int less(long a, long b) {
    return (int) ((a - b) >>> 63);
  }

  /** All bits set if {@code a < b}, else none. */
  public static long lessMask(long a, long b) {
    return (a - b) >> 63;
  }
}
