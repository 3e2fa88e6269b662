package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import java.util.Arrays;

/**
 * One step of the {@link ForestProgramme} for an activity with a link into its finish or out of its
 * start. Its neighbours then cost something on both sides of both ends, so the staircase that it
 * sends is found by walking four staircases at once for each mode.
 *
 * <p>Times are those of the activity's own direction, in which its parent lies ahead. Cost falls
 * only where one of the two staircases behind steps, so only those starts are tried.
 */
final class TypedEnds {
  private static final long EMPTY = Long.MAX_VALUE;

  /** What lies behind the finish, by the finish. */
  final StaircaseSum behindFinish = new StaircaseSum();

  /** What lies ahead of the start, by minus the start. */
  final StaircaseSum aheadOfStart = new StaircaseSum();

  private final FlatProblem problem;
  private final StaircaseSum behindStart;
  private final StaircaseSum aheadOfFinish;
  private final long[] slotCost = new long[ForestProgramme.MOST_SLOTS + 2];
  private final long[] slotTime = new long[slotCost.length];
  private final int[] slotMode = new int[slotCost.length];
  private long origin;
  private int width;

  TypedEnds(FlatProblem problem, StaircaseSum behindStart, StaircaseSum aheadOfFinish) {
    this.problem = problem;
    this.behindStart = behindStart;
    this.aheadOfFinish = aheadOfFinish;
  }

  /**
   * Appends the least price of the activity's subtree by the time of one of its ends.
   *
   * @param current the present time of that end, at which a slot ends
   */
  void send(
      int j, long[] price, int level, boolean byFinish, long current, long lag, Staircases into) {
    if (behindFinish.size == 0 || aheadOfStart.size == 0) {
      return;
    }
    long soonest = (byFinish ? behindFinish : behindStart).time[0];
    long latest = -(byFinish ? aheadOfFinish : aheadOfStart).time[0];
    if (latest < soonest) {
      return;
    }
    width = ForestProgramme.slotBits(latest - soonest);
    origin = ForestProgramme.slotOrigin(soonest, current, width);
    int slots = (int) ((latest - origin) >> width) + 1;
    Arrays.fill(slotCost, 0, slots, EMPTY);
    boolean shorterCanDelay = problem.graph.shorterCanDelay(j);
    long cheapest = EMPTY;
    for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
      if (price[m] < cheapest || shorterCanDelay) {
        cheapest = price[m];
        tryMode(m, price[m], byFinish);
      }
    }
    into.reserve(slots + 2);
    long best = EMPTY;
    for (int slot = 0; slot < slots; slot++) {
      if (slotCost[slot] < best) {
        best = slotCost[slot];
        into.time[into.size] = slotTime[slot] + lag;
        into.cost[into.size] = best;
        into.decision[into.size++] = 2 * slotMode[slot] + level;
      }
    }
  }

  private void tryMode(int mode, long price, boolean byFinish) {
    long duration = problem.duration[mode];
    long last = Math.min(-aheadOfStart.time[0], -aheadOfFinish.time[0] - duration);
    int atStart = 0;
    int atFinish = 0;
    int fromStart = aheadOfStart.size - 1;
    int fromFinish = aheadOfFinish.size - 1;
    long start = Math.max(behindStart.time[0], behindFinish.time[0] - duration);
    while (start <= last) {
      long finish = start + duration;
      atStart = behindStart.riseTo(start, atStart);
      atFinish = behindFinish.riseTo(finish, atFinish);
      fromStart = aheadOfStart.fallTo(-start, fromStart);
      fromFinish = aheadOfFinish.fallTo(-finish, fromFinish);
      long cost =
          price
              + behindStart.cost[atStart]
              + behindFinish.cost[atFinish]
              + aheadOfStart.cost[fromStart]
              + aheadOfFinish.cost[fromFinish];
      long time = byFinish ? finish : start;
      int slot = (int) ((time - origin) >> width);
      if (cost < slotCost[slot] || (cost == slotCost[slot] && time < slotTime[slot])) {
        slotCost[slot] = cost;
        slotTime[slot] = time;
        slotMode[slot] = mode;
      }
      start = Math.min(behindStart.timeAfter(atStart), behindFinish.timeAfter(atFinish) - duration);
    }
  }
}
