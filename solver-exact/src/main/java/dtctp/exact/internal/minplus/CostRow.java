package dtctp.exact.internal.minplus;

/** A function of time on a window. Only the {@link MinPlus} that sized it can read it. */
public final class CostRow {
  private static final float[] NO_FLOATS = {};
  private static final long[] NO_LONGS = {};

  float[] soft = NO_FLOATS;
  long[] exact = NO_LONGS;
  int first;
  int last = -1;

  public int first() {
    return first;
  }

  /** The last time of the window, which belongs to it. */
  public int last() {
    return last;
  }

  int length() {
    return last - first + 1;
  }
}
