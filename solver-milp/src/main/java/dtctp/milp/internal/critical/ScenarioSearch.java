package dtctp.milp.internal.critical;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * Raises the weakest scenario's bound, again and again with more effort, until none is below the
 * best solution. Each visit tunes the bounds and then exhausts the scenario up to rising cutoffs.
 */
final class ScenarioSearch {
  private static final long FIRST_NODES = 30_000;
  private static final int CELLS_PER_NODE = 2000;
  private static final int MOST_SWEEPS = Integer.getInteger("sweeps", 100);
  private static final double GROWTH = 4;

  /** A scenario and what is known about it. */
  private static final class Open {
    final Scenario scenario;
    long bound;
    long nodes = FIRST_NODES;
    double rebate;
    double rebateStep;
    double stride;

    Open(Scenario scenario, double typicalDeviation) {
      this.scenario = scenario;
      this.rebate = typicalDeviation;
      this.rebateStep = typicalDeviation / 2 + 1;
    }
  }

  private final Search search;
  private final ScaledProblem problem;
  private final Prices prices;
  private final CostToGo costToGo;
  private final Descent descent;
  private final List<Open> open = new ArrayList<>();

  /** The search must have a solution already. */
  ScenarioSearch(Search search, ScaledProblem problem) {
    this.search = search;
    this.problem = problem;
    Layout layout = new Layout(problem);
    Grid grid = new Grid(layout);
    this.prices = new Prices(layout, best());
    this.costToGo = new CostToGo(layout, grid, prices);
    this.descent = new Descent(search, layout, grid, prices, costToGo);
    int[] choice = problem.toChoice(search.bestModes().orElseThrow());
    long[] deviations = new long[problem.size];
    Arrays.setAll(deviations, j -> problem.deviation[j][choice[j]]);
    Arrays.sort(deviations);
    for (Scenario scenario : Scenario.all(problem)) {
      open.add(new Open(scenario, (double) deviations[problem.size / 2]));
    }
  }

  /** Goes on for at least this much work, unless the search ends first. */
  void advance(long work) {
    long end = search.workSpent() + work;
    publish();
    while (search.workSpent() < end && !search.isOver()) {
      visit(weakest());
      publish();
    }
  }

  private Open weakest() {
    return Collections.min(open, Comparator.comparingLong(each -> each.bound));
  }

  private void publish() {
    long bound = Math.min(best(), weakest().bound);
    if (bound > 0 || best() == 0) {
      search.prove(problem.toMoney(bound));
    }
  }

  private long best() {
    return problem.toCost(search.bestObjective().orElseThrow());
  }

  private void visit(Open visited) {
    long t0 = System.nanoTime(), l0 = Descent.leaves;
    long root = tune(visited);
    long t1 = System.nanoTime();
    long limit = descent.nodes() + visited.nodes;
    long previous = 0;
    if (visited.stride == 0) {
      visited.stride = (double) (best() - root) / 16;
    }
    while (visited.bound < best() && descent.nodes() < limit && !search.isOver()) {
      long cutoff = visited.bound + (long) Math.max(1, visited.stride);
      if ((double) (best() - cutoff) < visited.stride / 2) {
        cutoff = best();
      }
      long before = descent.nodes();
      if (!descent.exhaust(visited.scenario, cutoff, (long) GROWTH * visited.nodes)) {
        visited.stride /= 2;
        break;
      }
      visited.bound = cutoff;
      publish();
      // Aims at a tree a few times larger each time, so that the repeats cost little.
      long nodes = descent.nodes() - before + 100;
      if (previous > 0) {
        double growth = Math.max(1.01, (double) nodes / (double) previous);
        visited.stride *=
            Math.max(0.5, Math.min(nodes < 1000 ? 1.2 : 1.5, Math.log(GROWTH) / Math.log(growth)));
      }
      previous = nodes;
    }
    if (Boolean.getBoolean("v"))
      System.out.printf(
          "%n   %s root %d bound %d best %d reb %.0f nodes %d leaves %d tune %.2f dfs %.2f",
          visited.scenario.name(),
          root,
          visited.bound,
          best(),
          visited.rebate,
          descent.nodes() - limit + visited.nodes,
          Descent.leaves - l0,
          (t1 - t0) / 1e9,
          (System.nanoTime() - t1) / 1e9);
    visited.nodes *= 3;
  }

  /** Passes messages while steering the rebate towards the quota. Returns the last bound. */
  private long tune(Open visited) {
    long cells = costToGo.cellsPerSweep();
    long sweeps = Math.min(MOST_SWEEPS, 4 + visited.nodes * CELLS_PER_NODE / cells);
    int direction = 0;
    for (long left = sweeps; ; left--) {
      prices.set(visited.scenario, (long) visited.rebate);
      boolean last = left == 0 || search.isOver();
      long root = prices.objectiveOf(costToGo.passBackward(visited.scenario, last));
      visited.bound = Math.max(visited.bound, root);
      search.spend(1 + cells / (CELLS_PER_NODE * Descent.NODES_PER_WORK));
      if (last || root >= best()) {
        return root;
      }
      int shortfall =
          Integer.signum(visited.scenario.quota() - costToGo.passForward(visited.scenario));
      if (shortfall != 0) {
        visited.rebateStep *= shortfall == -direction ? 0.5 : 1.15;
        direction = shortfall;
        double most = Math.min((double) best(), 0x1p60 / problem.size);
        visited.rebate =
            Math.max(-most, Math.min(most, visited.rebate + shortfall * visited.rebateStep));
      }
    }
  }
}
