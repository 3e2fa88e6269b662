package dtctp.exact.internal.dual;

import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Windows;

/**
 * The tie between an activity's two starts, whose distance is its slack. For each start in one
 * lane, it gives the least cost in the other lane at a distance that the option allows: a running
 * minimum if that distance has only a lower limit, and a sliding one if it has two.
 */
final class SlackTerm {
  private final MinPlus ops;
  private final CostRow source = new CostRow();
  private final CostRow running = new CostRow();
  private final CostRow sliding = new CostRow();
  private CostRow own = source;
  private CostRow other = source;
  private boolean early;
  private boolean hasRunning;

  /** After {@link #select}, the answer for a start t in the range is {@code least[t + shift]}. */
  CostRow least = running;

  int shift;
  int from;
  int to;

  SlackTerm(MinPlus ops) {
    this.ops = ops;
  }

  /** Takes the costs by start in both lanes, and whether the first is the earliest schedule. */
  void load(CostRow own, CostRow other, boolean early) {
    this.own = own;
    this.other = other;
    this.early = early;
    hasRunning = false;
  }

  void select(Windows windows, int variant, boolean critical) {
    int fewest = critical ? 0 : windows.grid.leastSlack[variant];
    int widest = early ? other.last() - own.first() : own.last() - other.first();
    int most = critical ? windows.grid.mostSlack[variant] : widest;
    if (most < widest && windows.grid.network.exactSlack) {
      int nearest = early ? other.first() - own.last() : own.first() - other.last();
      slide(Math.max(0, nearest), most);
      return;
    }
    if (!hasRunning) {
      ops.reset(source, other.first(), other.last());
      ops.copy(source, other.first(), other.last(), other, 0, 0);
      ops.reset(running, Math.min(own.first(), other.first()), Math.max(own.last(), other.last()));
      ops.runningMin(running, source, !early);
      hasRunning = true;
    }
    least = running;
    shift = early ? fewest : -fewest;
    from = early ? own.first() : Math.max(own.first(), other.first() + fewest);
    to = early ? Math.min(own.last(), other.last() - fewest) : own.last();
  }

  /** By doubling: after each step, a place holds the minimum of {@code span} from there on. */
  private void slide(int fewest, int most) {
    int width = most - fewest + 1;
    int first = other.first();
    int last = other.last();
    ops.fill(sliding, first - width + 1, last, MinPlus.FAR);
    ops.copy(sliding, first, last, other, 0, 0);
    for (int span = 1; span < width; ) {
      int stride = Math.min(span, width - span);
      first -= stride;
      ops.lower(sliding, first, last - stride, sliding, stride, 0);
      span += stride;
    }
    least = sliding;
    shift = early ? fewest : -most;
    from = Math.max(own.first(), sliding.first() - shift);
    to = Math.min(own.last(), last - shift);
  }
}
