package dtctp.exact.internal.network;

/**
 * One step of the critical path method: a port is the largest of its inputs and a date, or in the
 * latest schedule the least.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Rule(int result, int[] inputs, long date, boolean largest, Strength strength) {
  public static final long NO_DATE = -1;

  /** How much of the rule holds, and how much of that the relaxation prices. */
  public enum Strength {
    /** The result is only no earlier (or no later) than each input. */
    INEQUALITY,
    /** The equation holds and narrows windows, but only its inequalities are priced. */
    UNPRICED_EQUATION,
    EQUATION
  }
}
