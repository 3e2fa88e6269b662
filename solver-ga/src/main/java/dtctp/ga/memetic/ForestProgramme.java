package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import java.util.Arrays;

/**
 * The dynamic programme that chooses modes, starts and buffers together on a {@link
 * SpanningForest}.
 *
 * <p>Each activity sends its parent a staircase: the least price of its subtree by its finish. An
 * activity that follows its parent works in mirrored time, so one routine serves both directions.
 * Points keep their exact times but compete in at most {@link #MOST_SLOTS} slots, so the work does
 * not depend on the time unit. A slot ends at the current finish, so no sweep raises the price. An
 * activity with a link into its finish or out of its start takes the more general step of {@link
 * TypedEnds}.
 */
final class ForestProgramme {
  static final int MOST_SLOTS = 128;
  private static final long EMPTY = 1L << 62;

  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final TypedEnds typedEnds;
  private final BufferedSchedule layout;
  private final SpanningForest forest;
  private final ModePrices prices;
  private final int modeBits;
  private final Staircases messages = new Staircases();
  private final Staircases levelRuns = new Staircases();
  private final Staircases milestoneRun = new Staircases();
  private final StaircaseSum behind = new StaircaseSum();
  private final StaircaseSum ahead = new StaircaseSum();
  private final long[] slots = new long[MOST_SLOTS + 2];
  private final long[] winners = new long[MOST_SLOTS + 3];

  /** Where an activity's messages lie, one for each buffer level of its parent: three ends each. */
  private final int[] messageBounds;

  private final long[] chosenFinish;
  private final int[] chosenLevel;

  ForestProgramme(
      FlatProblem problem, BufferedSchedule layout, SpanningForest forest, ModePrices prices) {
    this.problem = problem;
    this.layout = layout;
    this.forest = forest;
    this.prices = prices;
    graph = problem.graph;
    typedEnds = new TypedEnds(problem, behind, ahead);
    modeBits = modeBits(problem);
    messageBounds = new int[3 * problem.size];
    chosenFinish = new long[problem.size];
    chosenLevel = new int[problem.size];
    Arrays.fill(slots, EMPTY);
  }

  /** How many bits are left for a price beside the point and mode that share its word. */
  static int priceBits(FlatProblem problem) {
    return 61 - StaircaseSum.INDEX_BITS - modeBits(problem);
  }

  /** The binary logarithm of the width of the slots that cover this span. */
  static int slotBits(long span) {
    return 64 - Long.numberOfLeadingZeros(span / MOST_SLOTS);
  }

  /**
   * Where the first slot starts, so that it holds {@code soonest} and one ends at {@code current}.
   */
  static long slotOrigin(long soonest, long current, int bits) {
    return soonest - ((soonest - current - 1) & ((1L << bits) - 1));
  }

  private static int modeBits(FlatProblem problem) {
    int most = 1;
    for (int j = 0; j < problem.size; j++) {
      most = Math.max(most, problem.modeCount(j));
    }
    return 32 - Integer.numberOfLeadingZeros(most - 1);
  }

  /** Replaces the choice by the cheapest in which no activity moves much beyond {@code reach}. */
  void optimise(int[] choice, long reach) {
    messages.size = 0;
    for (int j : forest.order) {
      messageBounds[3 * j] = messages.size;
      if (crossesCalendars(j)) {
        sendAcross(j, reach);
        continue;
      }
      if (prices.levels == 1) {
        solve(j, 0, reach, lag(j, 0, 0), messages);
        messageBounds[3 * j + 1] = messages.size;
        continue;
      }
      levelRuns.size = 0;
      solve(j, 0, reach, 0, levelRuns);
      int split = levelRuns.size;
      solve(j, 1, reach, 0, levelRuns);
      for (int level = 0; level < 2; level++) {
        lowerEnvelope(split, lag(j, 0, level), lag(j, 1, level));
        messageBounds[3 * j + level + 1] = messages.size;
      }
    }
    for (int k = problem.size - 1; k >= 0; k--) {
      decide(forest.order[k], choice);
    }
  }

  private boolean crossesCalendars(int j) {
    return graph.hasCalendars()
        && forest.parent[j] != SpanningForest.NONE
        && graph.map(forest.parentLink[j]) != null;
  }

  /**
   * Maps the steps of each level's staircase to the parent's calendar, and sends the cheaper at
   * each time.
   */
  private void sendAcross(int j, long reach) {
    levelRuns.size = 0;
    solve(j, 0, reach, 0, levelRuns);
    int split = levelRuns.size;
    if (prices.levels == 2) {
      solve(j, 1, reach, 0, levelRuns);
    }
    int link = forest.parentLink[j];
    System.arraycopy(levelRuns.time, 0, levelRuns.unmapped, 0, levelRuns.size);
    for (int level = 0; level < prices.levels; level++) {
      long ofParent = prices.buffer[level][forest.parent[j]];
      for (int k = 0; k < levelRuns.size; k++) {
        long own = prices.buffer[k < split ? 0 : 1][j];
        levelRuns.time[k] =
            forest.precedesParent[j]
                ? BufferedSchedule.after(graph, link, levelRuns.unmapped[k], own, ofParent)
                : -BufferedSchedule.before(graph, link, -levelRuns.unmapped[k], ofParent, own);
      }
      lowerEnvelope(split, 0, 0);
      messageBounds[3 * j + level + 1] = messages.size;
    }
  }

  /** Adds what a milestone's finish costs, in mirrored time. A step ends at the present finish. */
  private void chargeMilestone(
      int j, StaircaseSum after, long earliest, long latest, long present) {
    long stride = 1 + (latest - earliest) / MOST_SLOTS;
    long least = problem.milestoneCost(j, 0);
    milestoneRun.size = 0;
    for (long finish = latest;
        finish >= earliest;
        finish -= 1 + Math.floorMod(finish - present - 1, stride)) {
      milestoneRun.time[milestoneRun.size] = -finish;
      milestoneRun.cost[milestoneRun.size++] =
          prices.scaled(problem.milestoneCost(j, finish) - least);
    }
    after.add(milestoneRun, 0, milestoneRun.size);
  }

  /**
   * A link must stay open by its lag, and by as much as the predecessor's buffer exceeds the
   * successor's.
   */
  private long lag(int j, int level, int parentLevel) {
    int parent = forest.parent[j];
    if (parent == SpanningForest.NONE) {
      return 0;
    }
    long excess = prices.buffer[level][j] - prices.buffer[parentLevel][parent];
    return graph.lag[forest.parentLink[j]] + Branchless.max(0, j < parent ? excess : -excess);
  }

  private void solve(int j, int level, long reach, long lag, Staircases into) {
    int first = problem.firstMode[j];
    int last = problem.firstMode[j + 1] - 1;
    long shortest = problem.duration[first];
    long buffer = prices.buffer[level][j];
    long range = Branchless.max(reach, problem.duration[last] - shortest);
    long start = layout.start[j];
    long finish = start + layout.duration[j];
    long earliest = Branchless.max(forest.earliest(j, false, buffer), start - range);
    long latest = Branchless.min(forest.latest(j, true, buffer), finish + range);
    boolean forward = forest.precedesParent[j];
    StaircaseSum before = forward ? behind : ahead;
    StaircaseSum after = forward ? ahead : behind;
    before.reset(earliest, latest - shortest, start);
    after.reset(-latest, -earliest - shortest, -finish);
    boolean typed = graph.hasTypedEnd(j);
    StaircaseSum beforeFinish = forward ? typedEnds.behindFinish : typedEnds.aheadOfStart;
    StaircaseSum afterStart = forward ? typedEnds.aheadOfStart : typedEnds.behindFinish;
    if (typed) {
      beforeFinish.reset(
          Math.max(earliest + shortest, forest.earliest(j, true, buffer)), latest, finish);
      afterStart.reset(
          -Math.min(latest - shortest, forest.latest(j, false, buffer)), -earliest, -start);
    }
    for (int c = forest.firstChild[j]; c != SpanningForest.NONE; c = forest.nextSibling[c]) {
      StaircaseSum side = c < j ? before : after;
      if (typed && c < j && graph.toFinish[forest.parentLink[c]]) {
        side = beforeFinish;
      } else if (typed && c > j && !graph.fromFinish[forest.parentLink[c]]) {
        side = afterStart;
      }
      side.add(messages, messageBounds[3 * c + level], messageBounds[3 * c + level + 1]);
    }
    if (problem.isMilestone(j)) {
      chargeMilestone(j, after, earliest + shortest, latest, finish);
    }
    if (behind.size == 0 || ahead.size == 0) {
      return;
    }
    if (typed) {
      boolean atFinish = sendsAtFinish(j);
      long current = forward ? layout.time(j, atFinish) : -layout.time(j, atFinish);
      typedEnds.send(j, prices.price[level], level, atFinish == forward, current, lag, into);
      return;
    }
    int count =
        behind.size == 1 && last - first < MOST_SLOTS
            ? listModes(first, last, level)
            : compete(first, last, level, forward ? finish : -start);
    emit(count, first, level, lag, into);
  }

  /** Whether the link to its parent touches an activity's finish; true for a root. */
  private boolean sendsAtFinish(int j) {
    int link = forest.parentLink[j];
    return forest.parent[j] == SpanningForest.NONE
        || (forest.precedesParent[j] ? graph.fromFinish : graph.toFinish)[link];
  }

  /** With one possible start, the modes already stand in order of their finish. */
  private int listModes(int first, int last, int level) {
    long[] price = prices.price[level];
    long room = -ahead.time[0] - behind.time[0];
    int shift = modeBits + StaircaseSum.INDEX_BITS;
    long best = EMPTY;
    int count = 0;
    for (int m = first; m <= last; m++) {
      long key = ((behind.cost[0] + price[m]) << shift) | (m - first);
      winners[count] = key;
      count += Branchless.less(key, best) & (1 - Branchless.less(room, problem.duration[m]));
      best = Branchless.min(best, key);
    }
    return count;
  }

  /**
   * Tries each start with each mode, and lists the cheapest of each slot that beats all earlier.
   */
  private int compete(int first, int last, int level, long currentFinish) {
    long[] price = prices.price[level];
    long[] time = behind.time;
    long[] cost = behind.cost;
    int points = behind.size;
    long soonest = time[0] + problem.duration[first];
    long latest = Branchless.min(-ahead.time[0], time[points - 1] + problem.duration[last]);
    if (latest < soonest) {
      return 0;
    }
    int width = slotBits(latest - soonest);
    long origin = slotOrigin(soonest, currentFinish, width);
    int shift = modeBits + StaircaseSum.INDEX_BITS;
    for (int k = 0; k < points; k++) {
      cost[k] = (cost[k] << shift) | ((long) k << modeBits);
    }
    long cheapest = EMPTY;
    for (int m = first; m <= last; m++) {
      if (price[m] >= cheapest) {
        continue;
      }
      cheapest = price[m];
      long duration = problem.duration[m];
      while (points > 0 && time[points - 1] + duration > latest) {
        points--;
      }
      long mode = (price[m] << shift) | (m - first);
      for (int k = 0; k < points; k++) {
        int slot = (int) ((time[k] + duration - origin) >> width);
        slots[slot] = Branchless.min(slots[slot], cost[k] + mode);
      }
    }
    int count = 0;
    long best = EMPTY;
    int lastSlot = (int) ((latest - origin) >> width);
    for (int slot = 0; slot <= lastSlot; slot++) {
      long key = slots[slot];
      slots[slot] = EMPTY;
      winners[count] = key;
      count += Branchless.less(key, best);
      best = Branchless.min(best, key);
    }
    return count;
  }

  /** Adds what lies ahead of each winner, and writes those that still beat all earlier ones. */
  private void emit(int count, int first, int level, long lag, Staircases into) {
    into.reserve(count + 2);
    int shift = modeBits + StaircaseSum.INDEX_BITS;
    int size = into.size;
    int step = ahead.size - 1;
    long best = EMPTY;
    for (int w = 0; w < count; w++) {
      long key = winners[w];
      int mode = first + (int) (key & ((1L << modeBits) - 1));
      int point = (int) (key >> modeBits) & ((1 << StaircaseSum.INDEX_BITS) - 1);
      long finish = behind.time[point] + problem.duration[mode];
      step = ahead.fallTo(-finish, step);
      long cost = (key >> shift) + ahead.cost[step];
      into.time[size] = finish + lag;
      into.cost[size] = cost;
      into.decision[size] = 2 * mode + level;
      size += Branchless.less(cost, best);
      best = Branchless.min(best, cost);
    }
    into.size = size;
  }

  /** Appends the cheaper, at each time, of the two levels' staircases, each delayed by its lag. */
  private void lowerEnvelope(int split, long firstLag, long secondLag) {
    messages.reserve(levelRuns.size + 2);
    int one = 0;
    int other = split;
    int size = messages.size;
    long best = EMPTY;
    while (one < split || other < levelRuns.size) {
      long oneTime = one < split ? levelRuns.time[one] + firstLag : EMPTY;
      long otherTime = other < levelRuns.size ? levelRuns.time[other] + secondLag : EMPTY;
      int second = Branchless.less(otherTime, oneTime);
      int point = one + (other - one) * second;
      one += 1 - second;
      other += second;
      messages.time[size] = Branchless.min(oneTime, otherTime);
      messages.cost[size] = levelRuns.cost[point];
      messages.unmapped[size] = levelRuns.unmapped[point];
      messages.decision[size] = levelRuns.decision[point];
      size += Branchless.less(levelRuns.cost[point], best);
      best = Branchless.min(best, levelRuns.cost[point]);
    }
    messages.size = size;
  }

  private void decide(int j, int[] choice) {
    int parent = forest.parent[j];
    boolean forward = forest.precedesParent[j];
    int parentLevel = 0;
    long limit = EMPTY;
    if (parent != SpanningForest.NONE) {
      parentLevel = chosenLevel[parent];
      boolean atFinish = (forward ? graph.toFinish : graph.fromFinish)[forest.parentLink[j]];
      long time = chosenFinish[parent] - (atFinish ? 0 : problem.duration[choice[parent]]);
      limit = forward ? time : -time;
    }
    int run = 3 * j + parentLevel;
    int point = messages.lastUpTo(limit, messageBounds[run], messageBounds[run + 1]);
    choice[j] = messages.decision[point] >> 1;
    chosenLevel[j] = messages.decision[point] & 1;
    long sent =
        crossesCalendars(j)
            ? messages.unmapped[point]
            : messages.time[point] - lag(j, chosenLevel[j], parentLevel);
    chosenFinish[j] =
        (forward ? sent : -sent) + (sendsAtFinish(j) ? 0 : problem.duration[choice[j]]);
  }
}
