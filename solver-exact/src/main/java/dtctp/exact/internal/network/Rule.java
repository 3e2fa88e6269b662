package dtctp.exact.internal.network;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One step of the critical path method: a port is the largest of its inputs and a date, or in the
 * latest schedule the least.
 */
@SuppressWarnings("ArrayRecordComponent")
public record Rule(int result, int[] inputs, long date, boolean largest, Strength strength) {
  public static final long NO_DATE = -1;

  /** The result, and then the inputs. */
  public int[] ports() {
    return IntStream.concat(IntStream.of(result), Arrays.stream(inputs)).toArray();
  }

  /** How much of the rule holds, and how much of that the relaxation prices. */
  public enum Strength {
    /** The result is only no earlier (or no later) than each input. */
    INEQUALITY,
    /** The equation holds and narrows windows, but only its inequalities are priced. */
    UNPRICED_EQUATION,
    EQUATION
  }
}
