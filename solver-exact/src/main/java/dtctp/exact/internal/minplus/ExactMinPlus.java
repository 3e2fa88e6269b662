package dtctp.exact.internal.minplus;

import java.util.Arrays;

/** The true minimum on 64-bit integers. Every bound that is reported comes from this. */
public final class ExactMinPlus implements MinPlus {
  private final long largest;

  /** Takes the size, in ticks, that no message exceeds. */
  public ExactMinPlus(long largest) {
    this.largest = largest;
  }

  @Override
  public void temperature(double ticks) {}

  @Override
  public void reset(CostRow row, int first, int last) {
    row.first = first;
    row.last = last;
    if (row.exact.length < row.length()) {
      row.exact = new long[row.length()];
    }
  }

  @Override
  public void fill(CostRow row, int first, int last, long value) {
    reset(row, first, last);
    Arrays.fill(row.exact, 0, row.length(), value);
  }

  @Override
  public long get(CostRow row, int time) {
    return row.exact[time - row.first];
  }

  @Override
  public void set(CostRow row, int time, long value) {
    row.exact[time - row.first] = value;
  }

  @Override
  public void copy(CostRow row, int from, int to, CostRow source, int shift, long constant) {
    long[] values = row.exact;
    long[] other = source.exact;
    int offset = row.first + shift - source.first;
    for (int i = from - row.first, end = to - row.first + 1; i < end; i++) {
      values[i] = other[i + offset] + constant;
    }
  }

  @Override
  public void add(CostRow row, int from, int to, CostRow source, int shift) {
    long[] values = row.exact;
    long[] other = source.exact;
    int offset = row.first + shift - source.first;
    for (int i = from - row.first, end = to - row.first + 1; i < end; i++) {
      values[i] += other[i + offset];
    }
  }

  @Override
  public void lower(CostRow row, int from, int to, CostRow source, int shift, long constant) {
    long[] values = row.exact;
    long[] other = source.exact;
    int offset = row.first + shift - source.first;
    for (int i = from - row.first, end = to - row.first + 1; i < end; i++) {
      values[i] = min(values[i], other[i + offset] + constant);
    }
  }

  @Override
  public void negate(CostRow row, CostRow source) {
    long[] values = row.exact;
    long[] other = source.exact;
    int offset = row.first - source.first;
    for (int i = 0, end = row.length(); i < end; i++) {
      values[i] = -other[i + offset];
    }
  }

  @Override
  public void subtract(CostRow row, CostRow source) {
    long[] values = row.exact;
    long[] other = source.exact;
    int offset = row.first - source.first;
    for (int i = 0, end = row.length(); i < end; i++) {
      values[i] -= other[i + offset];
    }
  }

  @Override
  public void rebase(CostRow row, long base) {
    long[] values = row.exact;
    for (int i = 0, end = row.length(); i < end; i++) {
      values[i] = min(values[i] - base, largest);
    }
  }

  @Override
  public void share(CostRow row, long base, int shares) {
    long[] values = row.exact;
    long reciprocal = (1L << 62) / shares;
    for (int i = 0, end = row.length(); i < end; i++) {
      values[i] = Math.multiplyHigh(min(values[i] - base, largest) << 2, reciprocal);
    }
  }

  @Override
  public void runningMin(CostRow row, CostRow source, boolean upToThen) {
    long[] values = source.exact;
    long least = FAR;
    if (upToThen) {
      for (int i = 0, end = source.length(); i < end; i++) {
        values[i] = least = min(least, values[i]);
      }
    } else {
      for (int i = source.length() - 1; i >= 0; i--) {
        values[i] = least = min(least, values[i]);
      }
    }
    int length = row.length();
    int from = Math.max(0, Math.min(length, source.first - row.first));
    int end = Math.max(from, Math.min(length, source.last - row.first + 1));
    Arrays.fill(row.exact, 0, from, upToThen ? FAR : least);
    if (from < end) {
      System.arraycopy(values, from + row.first - source.first, row.exact, from, end - from);
    }
    Arrays.fill(row.exact, end, length, upToThen ? least : FAR);
  }

  @Override
  public long least(CostRow row) {
    long[] values = row.exact;
    long least = FAR;
    for (int i = 0, end = row.length(); i < end; i++) {
      least = min(least, values[i]);
    }
    return least;
  }

  @Override
  public long reduce(CostRow row) {
    return least(row);
  }

  @Override
  public long min(long a, long b) {
    return Math.min(a, b);
  }
}
