package dtctp.exact.internal.timeindexed;

import dtctp.exact.internal.timeindexed.Subproblem.Position;
import java.util.Arrays;

/**
 * A start for the ascent on a large problem: linear prices, whose slopes are a flow of money
 * through the links. The flow shifts to the paths that are longest when each activity takes the
 * option that is cheapest at its price of time. That approaches the dual of the textbook
 * relaxation.
 */
final class Flow {
  private static final int ROUNDS = 150;

  /** How far the logarithm of a path's flow moves in a round for each mean duration of length. */
  private static final double FIRST_PACE = 0.15;

  private static final double SLOWING = 0.9;

  private static final int ROUNDS_PER_THRESHOLD = 25;

  private final Options options;
  private final Links links;

  /** A path's share of the flow is in proportion to the exponential of its activities' weights. */
  private final double[] weight;

  private final double[] throughActivity;
  private final double[] throughLink;
  private final int[] chosen;
  private long threshold;

  /**
   * Starts from the guess that time is worth the objective over the deadline.
   *
   * @param roaming whether the threshold follows the options chosen
   */
  Flow(Options options, long firstThreshold, boolean roaming, long objective, Meter meter) {
    this.options = options;
    this.links = options.links;
    threshold = firstThreshold;
    weight = new double[links.size];
    throughActivity = new double[links.size];
    throughLink = new double[links.count];
    chosen = new int[links.size];
    double deadline = Math.max(1, options.deadline);
    double rate = (double) options.problem.indirectRate;
    double total = Math.max(rate, (objective + 1) / deadline);
    double unit = Math.max(1, options.meanDuration());
    double pace = 1;
    double previous = Double.NEGATIVE_INFINITY;
    for (int round = 1; round <= ROUNDS; round++) {
      meter.poll();
      route(total);
      choose();
      double value = -(total - rate) * deadline;
      double length = 0;
      for (int j = 0; j < links.size; j++) {
        long duration = options.duration[chosen[j]];
        weight[j] += pace * FIRST_PACE * duration / unit;
        value += (double) options.costAt(chosen[j], threshold) + throughActivity[j] * duration;
        length += throughActivity[j] / total * duration;
      }
      pace *= value < previous ? SLOWING : 1;
      previous = value;
      double overrun = Math.max(0.5, Math.min(2, length / deadline)) - 1;
      total = Math.max(rate, total * (1 + Math.sqrt(pace) * overrun));
      if (roaming && round % ROUNDS_PER_THRESHOLD == 0) {
        long[] deviations = Arrays.stream(chosen).mapToLong(o -> options.deviation[o]).toArray();
        threshold = Thresholds.firstUnpaid(deviations, options.problem.gamma);
      }
    }
  }

  long threshold() {
    return threshold;
  }

  private void route(double total) {
    double[] reach = new double[links.size];
    for (int j = 0; j < links.size; j++) {
      reach[j] = weight[j] + divide(reach, links.predecessors[j], throughLink, links.incoming[j]);
    }
    Arrays.fill(throughActivity, 0);
    divide(reach, links.ends, throughActivity, links.ends);
    for (int end : links.ends) {
      throughActivity[end] *= total;
    }
    for (int j = links.size - 1; j >= 0; j--) {
      for (int k = 0; k < links.incoming[j].length; k++) {
        throughLink[links.incoming[j][k]] *= throughActivity[j];
        throughActivity[links.predecessors[j][k]] += throughLink[links.incoming[j][k]];
      }
    }
  }

  /**
   * Stores the activities' shares of their summed exponentials, and returns the sum's logarithm.
   */
  private static double divide(double[] reach, int[] activities, double[] shares, int[] places) {
    double most = Double.NEGATIVE_INFINITY;
    for (int j : activities) {
      most = Math.max(most, reach[j]);
    }
    double sum = 0;
    for (int k = 0; k < places.length; k++) {
      shares[places[k]] = StrictMath.exp(reach[activities[k]] - most);
      sum += shares[places[k]];
    }
    for (int place : places) {
      shares[place] /= sum;
    }
    return places.length == 0 ? 0 : most + StrictMath.log(sum);
  }

  private void choose() {
    for (int j = 0; j < links.size; j++) {
      int best = options.first[j];
      for (int o = best + 1; o < options.first[j + 1]; o++) {
        double delay = throughActivity[j] * (options.duration[o] - options.duration[best]);
        double saving = (double) (options.costAt(best, threshold) - options.costAt(o, threshold));
        best = delay < saving ? o : best;
      }
      chosen[j] = best;
    }
  }

  /** The prices go to the earliest schedule alone. */
  Position position(Windows windows) {
    Grid grid = windows.grid;
    Messages backward = new Messages(windows, false);
    long[] rates = new long[options.count * grid.lanes];
    for (int j = 0; j < links.size; j++) {
      int first = windows.firstFinish[j * grid.lanes];
      for (int link : links.outgoing[j]) {
        double slope = grid.ticks.near(throughLink[link] * grid.step);
        for (int t = first; t <= windows.lastFinish[j * grid.lanes]; t++) {
          backward.values[backward.origin[link * grid.lanes] + t] =
              grid.ticks.clamp((long) (slope * (t - first)));
        }
      }
      for (int o = options.first[j]; o < options.first[j + 1]; o++) {
        rates[o * grid.lanes] =
            grid.ticks.clamp((long) grid.ticks.near(throughActivity[j] * grid.step));
      }
    }
    return new Position(backward, rates);
  }
}
