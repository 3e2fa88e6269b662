package dtctp.exact.internal.minplus;

/**
 * The min-plus semiring on {@link Row}s, in ticks. Message passing is written once against it, and
 * runs exactly for a proof and smoothed for the ascent. Ranges include both ends and must lie
 * within the rows' windows. An instance holds scratch space, so each thread needs its own.
 */
public sealed interface MinPlus permits ExactMinPlus, SoftMinPlus {
  /** Stands for "impossible". It is finite, and so errs on the side of a lower bound. */
  long FAR = 1L << 58;

  /** Sets how much the minimum is smoothed; the exact one ignores it. */
  void temperature(double ticks);

  /** Gives the row a window, and leaves its values undefined. */
  void reset(Row row, int first, int last);

  void fill(Row row, long value);

  long get(Row row, int time);

  void set(Row row, int time, long value);

  /** {@code row[t] = source[t + shift] + constant} */
  void copy(Row row, int from, int to, Row source, int shift, long constant);

  /** {@code row[t] += source[t + shift]} */
  void add(Row row, int from, int to, Row source, int shift);

  /** {@code row[t] = min(row[t], source[t + shift] + constant)}; only the row may hold FAR. */
  void lower(Row row, int from, int to, Row source, int shift, long constant);

  /** {@code row[t] = -source[t]} on the row's window. */
  void negate(Row row, Row source);

  /** {@code row[t] -= source[t]} on the row's window. */
  void subtract(Row row, Row source);

  /** {@code row[t] = min(row[t] - base, cap) / divisor}, never rounded up. */
  void rescale(Row row, long base, long cap, int divisor);

  /**
   * Gives each time of the row the least value of the source up to then, or from then on; FAR where
   * the source has none. The source is overwritten.
   */
  void runningMin(Row row, Row source, boolean upToThen);

  /** The least value, never smoothed. */
  long least(Row row);

  /** The semiring's minimum over the row, which may be overwritten. */
  long reduce(Row row);

  long min(long a, long b);
}
