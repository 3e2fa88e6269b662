package dtctp.exact.internal.scenario;

import dtctp.core.internal.ScaledProblem;
import java.util.Arrays;

/**
 * Tables over an early and a late time, stored as one row of late times for each gap between the
 * two. Times are rounded down to a power of two when the exact ones would need too many cells.
 */
final class Grid {
  static final int UNREACHABLE = 1 << 30;

  private static final int MOST_TIMES = 1024;
  private static final int MOST_GAPS = 40;
  private static final double MOST_CELLS_IN_ALL = 8_000_000;

  final int width;
  final int gaps;

  private final int shift;
  private final int[] scratch;

  Grid(Layout layout) {
    ScaledProblem problem = layout.problem;
    long widestGap = 0;
    long slowest = 0;
    double choices = 1;
    for (int j = 0; j < problem.size; j++) {
      choices *= problem.duration[j].length;
      slowest = Math.max(slowest, layout.slowHead[j] + layout.longest[j]);
      for (int m = 0; m < problem.duration[j].length; m++) {
        if (layout.mostSlack(j, m) > problem.criticalSlack[j][m]) {
          widestGap = Math.max(widestGap, problem.criticalSlack[j][m] + 1);
        }
      }
    }
    long horizon = Math.min(problem.deadline, slowest + widestGap);
    // Where there are few choices, trying them is quicker than filling fine tables.
    double mostCells = Math.min(choices, MOST_CELLS_IN_ALL) / (layout.links() + 1);
    int bits = 0;
    while (horizon >> bits >= MOST_TIMES
        || widestGap >> bits >= MOST_GAPS
        || (horizon >> bits) * ((widestGap >> bits) + 1) > (long) mostCells) {
      bits++;
    }
    this.shift = bits;
    this.width = down(horizon) + 1;
    this.gaps = up(widestGap) + 1;
    this.scratch = table();
  }

  int[] table() {
    return new int[width * gaps];
  }

  int down(long time) {
    return (int) Math.min(time >> shift, Integer.MAX_VALUE / 2);
  }

  int up(long time) {
    return down(time + (1L << shift) - 1);
  }

  long time(int step) {
    return (long) step << shift;
  }

  int cell(long early, long late) {
    int step = (int) (late >> shift);
    return (step - (int) (early >> shift)) * width + step;
  }

  /** Lowers {@code target[i]} to {@code source[i + offset] + price}, for i in a range. */
  void relax(int[] target, int from, int to, int[] source, int offset, int price) {
    if (from < to) {
      // The copy aligns the two, without which the loop is not vectorised.
      int[] aligned = scratch;
      System.arraycopy(source, from + offset, aligned, from, to - from);
      for (int i = from; i < to; i++) {
        target[i] = Math.min(target[i], aligned[i] + price);
      }
    }
  }

  /** Gives each cell the least value among the cells where neither time is earlier. */
  void leastOfLater(int[] table) {
    int top = (gaps - 1) * width;
    for (int row = width; row <= top; row += width) {
      relax(table, row, row + width, table, -width, 0);
    }
    for (int i = top + width - 2; i >= top; i--) {
      table[i] = Math.min(table[i], table[i + 1]);
    }
    for (int row = top - width; row >= 0; row -= width) {
      relax(table, row, row + width - 1, table, width + 1, 0);
    }
  }

  /** Gives each cell the least value among the cells where neither time is later. */
  void leastOfEarlier(int[] table) {
    int top = (gaps - 1) * width;
    for (int row = top - width; row >= 0; row -= width) {
      relax(table, row, row + width, table, width, 0);
    }
    for (int i = 1; i < width; i++) {
      table[i] = Math.min(table[i], table[i - 1]);
    }
    for (int row = width; row <= top; row += width) {
      relax(table, row + 1, row + width, table, -width - 1, 0);
    }
  }

  static void sum(int[] target, int[][] tables) {
    Arrays.fill(target, 0);
    for (int[] table : tables) {
      add(target, table);
    }
  }

  static void add(int[] target, int[] table) {
    for (int i = 0; i < target.length; i++) {
      target[i] += table[i];
    }
  }

  static void subtract(int[] target, int[] table) {
    for (int i = 0; i < target.length; i++) {
      target[i] -= table[i];
    }
  }

  static int least(int[] table) {
    int least = Integer.MAX_VALUE;
    for (int value : table) {
      least = Math.min(least, value);
    }
    return least;
  }
}
