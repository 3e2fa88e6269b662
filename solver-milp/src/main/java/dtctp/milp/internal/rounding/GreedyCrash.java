package dtctp.milp.internal.rounding;

import dtctp.core.solving.PrecedenceGraph;
import dtctp.core.solving.ScaledProblem;
import java.util.Arrays;
import java.util.Optional;

/**
 * A first solution in a few passes, for projects whose linear programme takes long. Each activity
 * takes its cheapest mode at its own price of time. Prices start low, and rise for the activities
 * that are late until none is. A last pass spends the slack that is left.
 */
final class GreedyCrash {
  /** A price's growth in one pass, for the latest activity; less for those that are less late. */
  private static final double GROWTH = 0.25;

  /** As a share of the mean cost of a time unit. */
  private static final double FIRST_PRICE = 0.01;

  private static final int MOST_PASSES = 300;

  private final ScaledProblem problem;
  private final double[] price;
  private final int[] choice;
  private final long[] duration;

  GreedyCrash(ScaledProblem problem) {
    this.problem = problem;
    this.price = new double[problem.size];
    this.choice = new int[problem.size];
    this.duration = new long[problem.size];
    double costs = Arrays.stream(problem.cost).flatMapToLong(Arrays::stream).sum();
    double times = Arrays.stream(problem.duration).flatMapToLong(Arrays::stream).sum();
    Arrays.fill(price, (1 + costs) / (1 + times) * FIRST_PRICE);
  }

  /** Modes that are on time, if the passes find any. */
  Optional<int[]> choice() {
    long[] earliest = new long[problem.size];
    long[] latest = new long[problem.size];
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      for (int j = 0; j < problem.size; j++) {
        takeCheapest(j);
      }
      problem.graph.earliestStarts(duration, earliest);
      problem.graph.latestStarts(duration, problem.deadline, latest);
      long worst = 0;
      for (int j = 0; j < problem.size; j++) {
        worst = Math.max(worst, earliest[j] - latest[j]);
      }
      if (worst == 0) {
        spendSlack(earliest, latest);
        return Optional.of(choice);
      }
      for (int j = 0; j < problem.size; j++) {
        price[j] *= 1 + GROWTH * (double) Math.max(0, earliest[j] - latest[j]) / (double) worst;
      }
    }
    return Optional.empty();
  }

  /** Gives each activity in turn the cheapest mode that lets its successors keep their latest. */
  private void spendSlack(long[] start, long[] latest) {
    for (int j = 0; j < problem.size; j++) {
      for (int m = 0; m < problem.cost[j].length; m++) {
        if (problem.cost[j][m] < problem.cost[j][choice[j]]
            && fits(j, problem.duration[j][m], start, latest)) {
          choice[j] = m;
        }
      }
      duration[j] = problem.duration[j][choice[j]];
      start[j] = earliestStart(j, duration[j], start);
    }
  }

  private boolean fits(int j, long length, long[] start, long[] latest) {
    PrecedenceGraph graph = problem.graph;
    long begins = earliestStart(j, length, start);
    boolean fits = begins + length <= Math.min(problem.deadline, graph.finishBy[j]);
    for (int link = graph.firstOut[j]; fits && link < graph.firstOut[j + 1]; link++) {
      int next = graph.head[link];
      fits = graph.headStart(link, begins, length, duration[next]) <= latest[next];
    }
    return fits;
  }

  private long earliestStart(int j, long length, long[] start) {
    PrecedenceGraph graph = problem.graph;
    long earliest = graph.startAfter[j];
    for (int k = graph.firstIn[j]; k < graph.firstIn[j + 1]; k++) {
      int link = graph.linkIn[k];
      int before = graph.tail[link];
      earliest = Math.max(earliest, graph.headStart(link, start[before], duration[before], length));
    }
    return earliest;
  }

  private void takeCheapest(int j) {
    double least = Double.POSITIVE_INFINITY;
    for (int m = 0; m < problem.cost[j].length; m++) {
      double cost = (double) problem.cost[j][m] + price[j] * (double) problem.duration[j][m];
      if (cost < least) {
        least = cost;
        choice[j] = m;
        duration[j] = problem.duration[j][m];
      }
    }
  }
}
