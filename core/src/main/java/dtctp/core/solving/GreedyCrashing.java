package dtctp.core.solving;

import dtctp.core.Search;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * A quick plan for each of a falling series of deadlines, by the cost-slope method of CPM: shorten
 * the latest activity whose time is cheapest until all is on time, then lengthen what has slack.
 * Each deadline starts from the last one's plan, so a whole curve costs little more than one point.
 * It prices a mode at its cost and a fixed part of its deviation, and proves nothing.
 */
public final class GreedyCrashing {
  /** The deadlines that get a plan of their own, times the activities, are at most this many. */
  private static final long MOST_EFFORT = 1_000_000;

  private final ScaledProblem scaled;
  private final PrecedenceGraph graph;
  private final long[][] price;
  private final int[] choice;
  private final long[] duration;
  private final long[] earliest;
  private final long[] latest;

  public GreedyCrashing(ScaledProblem scaled) {
    this.scaled = scaled;
    graph = scaled.graph;
    choice = new int[scaled.size];
    duration = new long[scaled.size];
    earliest = new long[scaled.size];
    latest = new long[scaled.size];
    price = new long[scaled.size][];
    // Only gamma deviations are paid, but they are the largest, so they weigh more than their
    // share.
    double paid = scaled.problem.isNominal() ? 0 : Math.sqrt((double) scaled.gamma / scaled.size);
    for (int j = 0; j < scaled.size; j++) {
      price[j] = scaled.cost[j].clone();
      int cheapest = 0;
      for (int mode = 0; mode < price[j].length; mode++) {
        price[j][mode] += Math.round(paid * (double) scaled.deviation[j][mode]);
        cheapest = price[j][mode] < price[j][cheapest] ? mode : cheapest;
      }
      choose(j, cheapest);
    }
  }

  /**
   * The solver {@code greedy}, which spends no work and ends by itself. Where time has a price, it
   * goes on to earlier deadlines, since one of their plans may cost less in all.
   */
  public static void solve(Search search) {
    ScaledProblem scaled = new ScaledProblem(search.problem());
    Optional<int[]> onTime = scaled.feasibleChoice(search);
    if (onTime.isEmpty()) {
      return;
    }
    Evaluator evaluator = new Evaluator(scaled);
    Consumer<int[]> offer =
        choice ->
            search.offer(scaled.toModes(choice), scaled.toMoney(evaluator.evaluateScaled(choice)));
    offer.accept(onTime.get());
    GreedyCrashing greedy = new GreedyCrashing(scaled);
    long limit = scaled.deadline;
    while (limit >= 0 && greedy.meet(limit, search)) {
      offer.accept(greedy.choice);
      if (!scaled.hasTimeCost()) {
        break;
      }
      limit = evaluator.makespan() - greedy.stride(evaluator.makespan());
    }
  }

  /** One in how many of so many deadlines should get a plan of its own. */
  public long stride(long deadlines) {
    return 1 + deadlines / Math.max(1, MOST_EFFORT / scaled.size);
  }

  /** The plan so far, which the next {@link #meet} changes. */
  public int[] choice() {
    return choice;
  }

  /** Says whether a bounded effort has made the choice meet this deadline and the dates. */
  public boolean meet(long limit, Search clock) {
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
    return price[activity][mode] - price[activity][choice[activity]];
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
