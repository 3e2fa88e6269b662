package dtctp.core.curve;

import dtctp.core.Search;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;

/**
 * A quick plan for each of a falling series of deadlines, by the cost-slope method of CPM: shorten
 * the latest activity whose time is cheapest until all is on time, then lengthen what has slack.
 * Each deadline starts from the last one's plan, so a whole curve costs little more than one point.
 * It sees nominal costs only, and proves nothing.
 */
final class GreedyCrashing {
  /** The deadlines that get a plan of their own, times the activities, are at most this many. */
  private static final long MOST_EFFORT = 1_000_000;

  private static final double MOST_TIME_SHARE = 0.25;

  private final ScaledProblem scaled;
  private final PrecedenceGraph graph;
  private final int[] choice;
  private final long[] duration;
  private final long[] earliest;
  private final long[] latest;

  private GreedyCrashing(ScaledProblem scaled) {
    this.scaled = scaled;
    graph = scaled.graph;
    choice = new int[scaled.size];
    duration = new long[scaled.size];
    earliest = new long[scaled.size];
    latest = new long[scaled.size];
    for (int j = 0; j < scaled.size; j++) {
      int cheapest = 0;
      for (int mode = 1; mode < scaled.cost[j].length; mode++) {
        cheapest = scaled.cost[j][mode] < scaled.cost[j][cheapest] ? mode : cheapest;
      }
      choose(j, cheapest);
    }
  }

  /** Offers plans from the last deadline back. */
  static void fill(CurveSearch search) {
    Curve curve = search.curve();
    GreedyCrashing greedy = new GreedyCrashing(curve.problem.scaled);
    int stride = (int) (1 + (long) curve.last * curve.problem.size / MOST_EFFORT);
    search.lend(
        MOST_TIME_SHARE,
        Long.MAX_VALUE,
        part -> {
          for (int k = curve.last;
              k >= 0 && greedy.meet(curve.scaledDeadline(k), part.clock());
              k -= stride) {
            curve.offer(
                curve.problem.fromScaled(greedy.choice, new int[curve.problem.size]),
                k,
                k + stride - 1);
          }
        });
  }

  /** Says whether a bounded effort has made the choice meet this deadline and the dates. */
  private boolean meet(long limit, Search clock) {
    for (long slack = leastSlack(limit); slack < 0; slack = leastSlack(limit)) {
      if (clock.isOver() || (!shortenOne(slack) && !restart(limit))) {
        return false;
      }
    }
    while (!clock.isOver() && lengthenOne()) {
      leastSlack(limit);
    }
    return true;
  }

  private long leastSlack(long limit) {
    graph.earliestStarts(duration, earliest);
    graph.latestStarts(duration, limit, latest);
    long least = Long.MAX_VALUE;
    for (int j = 0; j < scaled.size; j++) {
      least = Math.min(least, latest[j] - earliest[j]);
    }
    return least;
  }

  private boolean shortenOne(long leastSlack) {
    int activity = -1;
    int best = -1;
    double leastSlope = Double.POSITIVE_INFINITY;
    for (int j = 0; j < scaled.size; j++) {
      if (latest[j] - earliest[j] != leastSlack) {
        continue;
      }
      for (int mode = 0; mode < scaled.cost[j].length; mode++) {
        long saved = duration[j] - scaled.duration[j][mode];
        if (saved > 0 && (double) added(j, mode) / saved < leastSlope) {
          leastSlope = (double) added(j, mode) / saved;
          activity = j;
          best = mode;
        }
      }
    }
    return choose(activity, best);
  }

  private boolean lengthenOne() {
    int activity = -1;
    int best = -1;
    long most = 0;
    for (int j = 0; j < scaled.size; j++) {
      long slack = latest[j] - earliest[j];
      for (int mode = 0; mode < scaled.cost[j].length; mode++) {
        long taken = scaled.duration[j][mode] - duration[j];
        if (taken >= 0 && taken <= slack && -added(j, mode) > most) {
          most = -added(j, mode);
          activity = j;
          best = mode;
        }
      }
    }
    return choose(activity, best);
  }

  /** Shortening is stuck only where the deadline is too early or a shorter mode delays. */
  private boolean restart(long limit) {
    Feasibility feasibility = new Feasibility(scaled, limit);
    feasibility.tryBriefly();
    int[] onTime = feasibility.witness().orElse(new int[0]);
    for (int j = 0; j < onTime.length; j++) {
      choose(j, onTime[j]);
    }
    return onTime.length > 0;
  }

  private long added(int activity, int mode) {
    return scaled.cost[activity][mode] - scaled.cost[activity][choice[activity]];
  }

  /** Returns whether there was an activity to change. */
  private boolean choose(int activity, int mode) {
    if (activity >= 0) {
      choice[activity] = mode;
      duration[activity] = scaled.duration[activity][mode];
    }
    return activity >= 0;
  }
}
