package dtctp.exact.internal.minplus;

import java.util.Arrays;

/**
 * The {@link SoftMin} on floats. Nothing that it computes is trusted.
 *
 * <p>Java 17 vectorises a loop only if all its arrays have the same index and it has neither a
 * branch nor {@code Math.min}. So operands are first copied into line, and minima are written with
 * {@code Math.abs}. Short rows take a plain loop instead, which has less to set up.
 */
public final class SoftMinPlus implements MinPlus {
  /** Below these lengths, a plain minimum and a plain running one are quicker. */
  private static final int SHORT = 24;

  private static final int SHORT_SCAN = 80;

  /** A running minimum is this many independent ones side by side, which fill a vector. */
  private static final int STRIDE = 16;

  /** The largest message, in this class's unit; its fourth power must fit a float. */
  private static final float LARGEST = 0x1p20f;

  private static final float BEYOND = 8 * LARGEST;

  private final float hole;
  private final float perTick;
  private final double ticksPerUnit;
  private float[] aligned = {};
  private float reach;
  private float depth;

  /**
   * Takes two sizes in ticks.
   *
   * @param largest what no message exceeds
   * @param prohibitive enough to rule a time out at any temperature; it must not follow the
   *     temperature down, since momentum would carry it past zero
   */
  public SoftMinPlus(long largest, long prohibitive) {
    perTick = LARGEST / largest;
    hole = prohibitive * perTick;
    ticksPerUnit = 1.0 / perTick;
  }

  @Override
  public void temperature(double ticks) {
    SoftMin softMin = new SoftMin(Math.max(1e-6, ticks * perTick));
    reach = (float) softMin.reach;
    depth = (float) (softMin.depth / 16);
  }

  @Override
  public void reset(CostRow row, int first, int last) {
    row.first = first;
    row.last = last;
    if (row.soft.length < row.length()) {
      row.soft = new float[row.length()];
    }
  }

  @Override
  public void fill(CostRow row, int first, int last, long value) {
    reset(row, first, last);
    Arrays.fill(row.soft, 0, row.length(), unit(value));
  }

  @Override
  public long get(CostRow row, int time) {
    return ticks(row.soft[time - row.first]);
  }

  @Override
  public void set(CostRow row, int time, long value) {
    row.soft[time - row.first] = unit(value);
  }

  @Override
  public void copy(CostRow row, int from, int to, CostRow source, int shift, long constant) {
    if (from <= to) {
      System.arraycopy(
          source.soft, from + shift - source.first, row.soft, from - row.first, to - from + 1);
      if (constant != 0) {
        raise(row.soft, from - row.first, to - row.first + 1, unit(constant));
      }
    }
  }

  private static void raise(float[] values, int from, int end, float constant) {
    for (int i = from; i < end; i++) {
      values[i] += constant;
    }
  }

  @Override
  public void add(CostRow row, int from, int to, CostRow source, int shift) {
    float[] values = row.soft;
    int offset = row.first + shift - source.first;
    int start = from - row.first;
    int end = to - row.first + 1;
    if (end - start < 2 * SHORT) {
      float[] other = source.soft;
      for (int i = start; i < end; i++) {
        values[i] += other[i + offset];
      }
    } else {
      addAligned(values, inLine(source.soft, offset, start, end), start, end);
    }
  }

  private static void addAligned(float[] values, float[] other, int from, int end) {
    for (int i = from; i < end; i++) {
      values[i] += other[i];
    }
  }

  @Override
  public void lower(CostRow row, int from, int to, CostRow source, int shift, long constant) {
    lower(
        row.soft,
        from - row.first,
        to - row.first + 1,
        source.soft,
        row.first + shift - source.first,
        unit(constant));
  }

  private void lower(float[] values, int from, int end, float[] other, int offset, float constant) {
    if (end - from < SHORT) {
      for (int i = from; i < end; i++) {
        values[i] = pick(values[i], other[i + offset] + constant);
      }
    } else {
      lowerAligned(values, inLine(other, offset, from, end), from, end, constant, reach, depth);
    }
  }

  private static void lowerAligned(
      float[] values, float[] other, int from, int end, float constant, float reach, float depth) {
    for (int i = from; i < end; i++) {
      values[i] = blend(values[i], other[i] + constant, reach, depth);
    }
  }

  @Override
  public void negate(CostRow row, CostRow source) {
    float[] values = row.soft;
    int end = row.length();
    float[] other = inLine(source.soft, row.first - source.first, 0, end);
    for (int i = 0; i < end; i++) {
      values[i] = -other[i];
    }
  }

  @Override
  public void subtract(CostRow row, CostRow source) {
    float[] values = row.soft;
    int end = row.length();
    float[] other = inLine(source.soft, row.first - source.first, 0, end);
    for (int i = 0; i < end; i++) {
      values[i] -= other[i];
    }
  }

  @Override
  public void rebase(CostRow row, long base) {
    raise(row.soft, 0, row.length(), -unit(base));
  }

  /** A huge value would drown its neighbours in rounding, so FAR becomes a moderate one. */
  @Override
  public void share(CostRow row, long base, int shares) {
    float[] values = row.soft;
    int end = row.length();
    float zero = unit(base);
    for (int i = 0; i < end; i++) {
      if (values[i] >= LARGEST) {
        values[i] = zero + hole;
      }
    }
    scale(values, end, zero, 1f / shares);
  }

  private static void scale(float[] values, int end, float zero, float factor) {
    for (int i = 0; i < end; i++) {
      values[i] = (values[i] - zero) * factor;
    }
  }

  @Override
  public void runningMin(CostRow row, CostRow source, boolean upToThen) {
    float[] values = source.soft;
    int count = source.length();
    if (upToThen) {
      scanUp(values, count);
    } else {
      scanDown(values, count);
    }
    int length = row.length();
    int from = Math.max(0, Math.min(length, source.first - row.first));
    int end = Math.max(from, Math.min(length, source.last - row.first + 1));
    Arrays.fill(row.soft, 0, from, upToThen ? BEYOND : values[0]);
    if (from < end) {
      System.arraycopy(values, from + row.first - source.first, row.soft, from, end - from);
    }
    Arrays.fill(row.soft, end, length, upToThen ? values[count - 1] : BEYOND);
  }

  /** Doubling gives each place the minimum of the last STRIDE; those then chain a vector apart. */
  private void scanUp(float[] values, int count) {
    if (count < SHORT_SCAN) {
      float least = values[0];
      for (int i = 1; i < count; i++) {
        values[i] = least = pick(least, values[i]);
      }
      return;
    }
    for (int span = 1; span < STRIDE; span *= 2) {
      lower(values, span, count, values, -span, 0);
    }
    chainUp(values, count, reach, depth);
  }

  private static void chainUp(float[] values, int count, float reach, float depth) {
    for (int i = STRIDE; i < count; i++) {
      values[i] = blend(values[i], values[i - STRIDE], reach, depth);
    }
  }

  private void scanDown(float[] values, int count) {
    if (count < SHORT_SCAN) {
      float least = values[count - 1];
      for (int i = count - 2; i >= 0; i--) {
        values[i] = least = pick(least, values[i]);
      }
      return;
    }
    for (int span = 1; span < STRIDE; span *= 2) {
      lower(values, 0, count - span, values, span, 0);
    }
    chainDown(values, count, reach, depth);
  }

  private static void chainDown(float[] values, int count, float reach, float depth) {
    for (int i = count - STRIDE - 1; i >= 0; i--) {
      values[i] = blend(values[i], values[i + STRIDE], reach, depth);
    }
  }

  @Override
  public long least(CostRow row) {
    float[] values = row.soft;
    float least = values[0];
    for (int i = 1, end = row.length(); i < end; i++) {
      if (values[i] < least) {
        least = values[i];
      }
    }
    return ticks(least);
  }

  @Override
  public long reduce(CostRow row) {
    float[] values = row.soft;
    int count = row.length();
    for (; count > 1; count -= count / 2) {
      lower(values, 0, count / 2, values, count - count / 2, 0);
    }
    return ticks(values[0]);
  }

  @Override
  public long min(long a, long b) {
    return a >= FAR || b >= FAR ? Math.min(a, b) : ticks(pick(unit(a), unit(b)));
  }

  /** {@code row[t] += momentum * (row[t] - previous[t])}, and previous takes the old values. */
  public void extrapolate(CostRow row, CostRow previous, float momentum) {
    float[] values = row.soft;
    float[] before = previous.soft;
    for (int i = 0, end = row.length(); i < end; i++) {
      float value = values[i];
      values[i] = value + momentum * (value - before[i]);
      before[i] = value;
    }
  }

  /** A copy that takes no more room than its window needs. */
  public CostRow snapshot(CostRow row) {
    CostRow copy = new CostRow();
    copy.first = row.first;
    copy.last = row.last;
    copy.soft = Arrays.copyOf(row.soft, row.length());
    return copy;
  }

  /**
   * {@code row[t] = source[t * stretch]}, interpolated, and held level beyond the source's ends.
   */
  public void resample(CostRow row, CostRow source, double stretch) {
    if (stretch == 1 && row.first >= source.first && row.last <= source.last) {
      copy(row, row.first, row.last, source, 0, 0);
      return;
    }
    for (int i = 0, end = row.length(), top = source.length() - 1; i < end; i++) {
      double at = Math.max(0, Math.min(top, (row.first + i) * stretch - source.first));
      float below = source.soft[(int) at];
      float above = source.soft[Math.min(top, (int) at + 1)];
      row.soft[i] = below + (float) (at - (int) at) * (above - below);
    }
  }

  /** Fills an exact row of the same window. Whatever the floats are, no value exceeds the limit. */
  public void round(CostRow exactRow, CostRow row, long limit) {
    for (int i = 0, end = row.length(); i < end; i++) {
      exactRow.exact[i] = Math.max(-limit, Math.min(limit, ticks(row.soft[i])));
    }
  }

  /** The other array's values at {@code i + offset}, at index i. */
  private float[] inLine(float[] other, int offset, int from, int end) {
    if (offset == 0) {
      return other;
    }
    if (aligned.length < end) {
      aligned = new float[2 * end];
    }
    System.arraycopy(other, from + offset, aligned, from, end - from);
    return aligned;
  }

  /** The soft minimum without a branch. A huge {@code a} costs no precision; a huge b would. */
  private static float blend(float a, float b, float reach, float depth) {
    float difference = a - b;
    float distance = Math.abs(difference);
    float near = reach - distance;
    near += Math.abs(near);
    near *= near;
    return b + ((difference - distance) * 0.5f - near * near * depth);
  }

  private float pick(float a, float b) {
    float difference = a - b;
    if (difference >= reach) {
      return b;
    }
    return difference <= -reach ? a : blend(a, b, reach, depth);
  }

  private float unit(long ticks) {
    return ticks >= FAR ? BEYOND : ticks * perTick;
  }

  private long ticks(float value) {
    return (long) (value * ticksPerUnit);
  }
}
