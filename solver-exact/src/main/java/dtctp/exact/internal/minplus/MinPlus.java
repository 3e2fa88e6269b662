package dtctp.exact.internal.minplus;

/**
 * The min-plus semiring on {@link CostRow}s, in ticks. Message passing is written once against it,
 * and runs exactly for a proof and smoothed for the ascent. Ranges include both ends and must lie
 * within the rows' windows. An instance holds scratch space, so each thread needs its own.
 */
public sealed interface MinPlus permits ExactMinPlus, SoftMinPlus {
  /** Stands for "impossible". It is finite, and so errs on the side of a lower bound. */
  long FAR = 1L << 58;

  /** Sets how much the minimum is smoothed; the exact one ignores it. */
  void temperature(double ticks);

  /** Gives the row a window, and leaves its values undefined. */
  void reset(CostRow row, int first, int last);

  /** Gives the row a window, and one value throughout. */
  void fill(CostRow row, int first, int last, long value);

  long get(CostRow row, int time);

  void set(CostRow row, int time, long value);

  /** {@code row[t] = source[t + shift] + constant} */
  void copy(CostRow row, int from, int to, CostRow source, int shift, long constant);

  /** {@code row[t] += source[t + shift]} */
  void add(CostRow row, int from, int to, CostRow source, int shift);

  /** Gives the row a window, on which {@code row[t] = one[t] + other[t + shift]}. */
  default void sum(CostRow row, int from, int to, CostRow one, CostRow other, int shift) {
    reset(row, from, to);
    copy(row, from, to, one, 0, 0);
    add(row, from, to, other, shift);
  }

  /** {@code row[t] = min(row[t], source[t + shift] + constant)}; only the row may hold FAR. */
  void lower(CostRow row, int from, int to, CostRow source, int shift, long constant);

  /** {@code row[t] = -source[t]} on the row's window. */
  void negate(CostRow row, CostRow source);

  /** {@code row[t] -= source[t]} on the row's window. */
  void subtract(CostRow row, CostRow source);

  /** {@code row[t] -= base}, where the base exceeds no value; a huge result may be lowered. */
  void rebase(CostRow row, long base);

  /** Makes the row at most {@code (row[t] - base) / shares}, and finite where it was FAR. */
  void share(CostRow row, long base, int shares);

  /**
   * Gives each time of the row the least value of the source up to then, or from then on; FAR where
   * the source has none. The source is overwritten.
   */
  void runningMin(CostRow row, CostRow source, boolean upToThen);

  /** The least value, never smoothed. */
  long least(CostRow row);

  /** The semiring's minimum over the row, which may be overwritten. */
  long reduce(CostRow row);

  long min(long a, long b);
}
