package dtctp.core.solving;

import java.util.Arrays;

/**
 * A function from times to times that never falls: in pieces, each of which rises by one for each
 * unit or is flat. Every conversion between calendars is one, and so are their compositions and
 * maxima. Immutable.
 */
public final class TimeMap {
  /** The first and the last piece reach this far. */
  private static final long FAR = 1L << 50;

  static final TimeMap IDENTITY = shift(0);

  /** By piece, its first time. */
  private final long[] from;

  /** By piece, 1 or 0; its value at a time is {@code slope * time + offset}. */
  private final long[] slope;

  private final long[] offset;

  /** Takes pieces in order. The first reaches back, and each lasts until the next. */
  static final class Builder {
    private long[] from = new long[4];
    private long[] slope = new long[4];
    private long[] offset = new long[4];
    private int size;

    Builder add(long first, long rise, long value) {
      size -= size > 0 && from[size - 1] == first ? 1 : 0;
      if (size > 0 && slope[size - 1] == rise && offset[size - 1] == value) {
        return this;
      } else if (size == from.length) {
        from = Arrays.copyOf(from, 2 * size);
        slope = Arrays.copyOf(slope, 2 * size);
        offset = Arrays.copyOf(offset, 2 * size);
      }
      from[size] = first;
      slope[size] = rise;
      offset[size++] = value;
      return this;
    }

    TimeMap build() {
      return new TimeMap(this);
    }
  }

  private TimeMap(Builder pieces) {
    from = Arrays.copyOf(pieces.from, pieces.size);
    slope = Arrays.copyOf(pieces.slope, pieces.size);
    offset = Arrays.copyOf(pieces.offset, pieces.size);
    from[0] = -FAR;
  }

  static TimeMap shift(long lag) {
    return new Builder().add(0, 1, lag).build();
  }

  public long apply(long time) {
    return value(piece(time), time);
  }

  /** The adjoint: the last time whose value is within a limit, or one far in the past. */
  public long latest(long limit) {
    int low = 0;
    for (int high = from.length; high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (value(middle, from[middle]) <= limit) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return slope[low] == 1
        ? Math.min(last(low), limit - offset[low])
        : offset[low] <= limit ? last(low) : -FAR;
  }

  /** The last time of the piece that holds this one. */
  public long endOfPiece(long time) {
    return last(piece(time));
  }

  /** How many pieces lie between two times. */
  public int pieces(long first, long last) {
    return piece(last) - piece(first) + 1;
  }

  public boolean risesAt(long time) {
    return slope[piece(time)] == 1;
  }

  /** Whether it adds the same to every time. */
  boolean isShift() {
    return from.length == 1 && slope[0] == 1;
  }

  /** First this, and then the other. */
  TimeMap then(TimeMap other) {
    Builder both = new Builder();
    for (int p = 0; p < from.length; p++) {
      for (long time = from[p]; time <= last(p); ) {
        int q = other.piece(value(p, time));
        both.add(time, slope[p] * other.slope[q], other.value(q, offset[p]));
        time =
            1 + (slope[p] == 0 || q + 1 == other.from.length ? last(p) : other.last(q) - offset[p]);
      }
    }
    return both.build();
  }

  TimeMap max(TimeMap other) {
    Builder larger = new Builder();
    for (long time = -FAR; time <= FAR; ) {
      int p = piece(time);
      int q = other.piece(time);
      long lead = value(p, time) - other.value(q, time);
      long gain = slope[p] - other.slope[q];
      boolean own = lead > 0 || (lead == 0 && gain >= 0);
      larger.add(time, own ? slope[p] : other.slope[q], own ? offset[p] : other.offset[q]);
      long next = 1 + Math.min(last(p), other.last(q));
      time = lead * gain < 0 ? Math.min(next, time + Math.abs(lead)) : next;
    }
    return larger.build();
  }

  /** The same between two times, and beyond them whatever its pieces there lead to. */
  TimeMap within(long first, long last) {
    Builder part = new Builder();
    for (int p = piece(first), end = piece(Math.max(first, last)); p <= end; p++) {
      part.add(from[p], slope[p], offset[p]);
    }
    return part.build();
  }

  /**
   * The largest unit whose multiples it takes to multiples; 0 for any.
   *
   * @param adjoint whether {@link #latest} must do so too
   */
  long grain(boolean adjoint) {
    long grain = 0;
    for (int p = 0; p < from.length; p++) {
      boolean jumps = adjoint && p > 0 && value(p, from[p]) > value(p - 1, last(p - 1)) + 1;
      grain = gcd(gcd(grain, offset[p]), jumps ? last(p - 1) : 0);
    }
    return grain;
  }

  /** The same in a unit that divides its {@link #grain}. */
  TimeMap inUnitsOf(long unit) {
    Builder scaled = new Builder();
    for (int p = 0; p < from.length; p++) {
      scaled.add(-Math.floorDiv(-from[p], unit), slope[p], offset[p] / unit);
    }
    return scaled.build();
  }

  static long gcd(long a, long b) {
    return b == 0 ? Math.abs(a) : gcd(b, a % b);
  }

  private int piece(long time) {
    int low = 0;
    for (int left = from.length; left > 1; left -= left >>> 1) {
      low += (int) (~Branchless.lessMask(time, from[low + (left >>> 1)]) & (left >>> 1));
    }
    return low;
  }

  private long last(int piece) {
    return piece + 1 < from.length ? from[piece + 1] - 1 : FAR;
  }

  private long value(int piece, long time) {
    return slope[piece] * time + offset[piece];
  }
}
