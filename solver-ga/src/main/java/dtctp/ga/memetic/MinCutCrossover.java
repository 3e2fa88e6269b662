package dtctp.ga.memetic;

import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.PrecedenceGraph;
import dtctp.ga.baseline.Rng;

/**
 * Optimal recombination, known in computer vision as a fusion move. Each activity takes its mode
 * and its times from one of two parents. A link forbids only mixtures that overlap, each of which
 * is an implication, so the cheapest of all feasible mixtures is a minimum cut. Cutting at a time
 * point is one of them.
 */
final class MinCutCrossover {
  private final FlatProblem problem;
  private final PrecedenceGraph graph;
  private final BufferedSchedule own;
  private final ModePrices prices;
  private final BufferedSchedule donated;
  private final MaxClosure closure;
  private final long[] profit;
  private final Rng rng;

  private final Trajectory trajectory;
  private final ForestSweep sweep;

  MinCutCrossover(Trajectory trajectory, ForestSweep sweep) {
    this.trajectory = trajectory;
    this.sweep = sweep;
    problem = trajectory.problem;
    graph = problem.graph;
    rng = trajectory.rng;
    own = sweep.layout;
    prices = sweep.prices;
    donated = new BufferedSchedule(problem);
    closure = new MaxClosure(problem.size, 2 * graph.linkCount());
    profit = new long[problem.size];
  }

  /** Takes what pays of {@code donor} into {@code choice}, which must equal the trajectory's. */
  void recombine(int[] choice, int[] donor, double temperature) {
    double lateness = rng.unit();
    donated.layOut(donor, problem.deadline, lateness, trajectory.disruptions.breakEven(), 0);
    own.layOut(choice, problem.deadline, lateness, trajectory.disruptions.breakEven(), 0);
    prices.levels = 2;
    System.arraycopy(donated.buffer, 0, prices.buffer[1], 0, problem.size);
    prices.shake(temperature, rng);
    sweep.setPrices();
    long[] donorPrice = prices.price[problem.usesCriticality() ? 1 : 0];
    for (int j = 0; j < problem.size; j++) {
      profit[j] = prices.price[0][choice[j]] - donorPrice[donor[j]];
    }
    closure.clear();
    for (int link = 0; link < graph.linkCount(); link++) {
      int i = graph.tail[link];
      int j = graph.head[link];
      if (donated.bufferedGap(link, own) < 0) {
        closure.imply(i, j);
      }
      if (own.bufferedGap(link, donated) < 0) {
        closure.imply(j, i);
      }
    }
    closure.solve(profit);
    for (int j = 0; j < problem.size; j++) {
      if (closure.takes(j)) {
        choice[j] = donor[j];
      }
    }
  }
}
