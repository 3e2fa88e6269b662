package dtctp.exact.internal.scenario;

import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Raises the weakest scenario's bound, again and again with more effort, until none is below the
 * best solution. Each visit tunes the tables and then exhausts the scenario up to rising cutoffs,
 * and probes beyond them for better solutions.
 */
final class ScenarioSearch {
  private static final long FIRST_NODES = 30_000;
  private static final int NODES_GROWTH = 3;

  /** A tree is given up at these multiples of its budget. What a proof gives up, it must redo. */
  private static final int PROOF_OVERRUN = 16;

  private static final int PROBE_OVERRUN = 4;

  /** About this many table cells take as long as a node. */
  private static final int CELLS_PER_NODE = 2000;

  private static final int FEWEST_SWEEPS = 4;
  private static final int SETTLING_SWEEPS = 2;
  private static final int MOST_SWEEPS = 100;
  private static final int MOST_IDLE_SWEEPS = 10;

  /** A scenario, in which no solution cheaper than {@code bound} is left to find. */
  private static final class Open {
    final Scenario scenario;
    final Multipliers multipliers;
    final Deepening proving = new Deepening();
    final Deepening probing = new Deepening();
    long bound;
    long probed;
    long nodes = FIRST_NODES;

    Open(Scenario scenario, Multipliers multipliers) {
      this.scenario = scenario;
      this.multipliers = multipliers;
    }
  }

  private final Search search;
  private final ScaledProblem problem;
  private final Prices prices;
  private final CostToGo costToGo;
  private final Descent descent;
  private final long nodesPerSweep;
  private final List<Open> open = new ArrayList<>();
  private @Nullable Scenario tuned;

  /** The search must have a solution already, and gamma must be above 0. */
  ScenarioSearch(Search search, ScaledProblem problem) {
    this.search = search;
    this.problem = problem;
    Layout layout = new Layout(problem);
    Grid grid = new Grid(layout);
    this.prices = new Prices(layout, best());
    this.costToGo = new CostToGo(layout, grid, prices);
    this.descent = new Descent(search, layout, grid, prices, costToGo);
    this.nodesPerSweep = 1 + costToGo.cellsPerSweep() / CELLS_PER_NODE;
    int[] choice = problem.toChoice(search.bestModes().orElseThrow());
    long[] deviations = new long[problem.size];
    Arrays.setAll(deviations, j -> problem.deviation[j][choice[j]]);
    long median = Arrays.stream(deviations).sorted().toArray()[problem.size / 2];
    for (Scenario scenario : Scenario.all(problem, deviations)) {
      open.add(new Open(scenario, new Multipliers(scenario, layout, prices, median, best())));
    }
  }

  /** Goes on for at least this much work, unless the search ends first. */
  void advance(long work) {
    long end = search.workSpent() + work;
    publish();
    while (search.workSpent() < end && !search.isOver()) {
      Open visited = weakest();
      tune(visited);
      deepen(visited);
      visited.nodes *= NODES_GROWTH;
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

  private void tune(Open visited) {
    if (!visited.scenario.equals(tuned)) {
      costToGo.clear();
      tuned = visited.scenario;
    }
    long sweeps = Math.min(MOST_SWEEPS, FEWEST_SWEEPS + 2 * visited.nodes / nodesPerSweep);
    long highest = Long.MIN_VALUE;
    for (int sweep = 0, idle = 0; sweep < sweeps && idle < MOST_IDLE_SWEEPS; sweep++, idle++) {
      long bound = passBackward(visited, false);
      if (visited.bound >= best() || search.isOver()) {
        return;
      }
      if (bound > highest) {
        highest = bound;
        idle = 0;
        visited.multipliers.keep();
      }
      visited.multipliers.steer(costToGo.passForward(visited.scenario));
    }
    visited.multipliers.restore();
    for (int sweep = 0; sweep < SETTLING_SWEEPS; sweep++) {
      passBackward(visited, false);
      costToGo.passForward(visited.scenario);
    }
    passBackward(visited, true);
  }

  private long passBackward(Open visited, boolean keepTerms) {
    visited.multipliers.apply();
    long bound = prices.objectiveOf(costToGo.passBackward(visited.scenario, keepTerms));
    search.spend(1 + nodesPerSweep / Descent.NODES_PER_WORK);
    visited.bound = Math.max(visited.bound, bound);
    return bound;
  }

  private void deepen(Open visited) {
    long reached = series(visited, visited.proving, false, visited.bound, best(), visited.nodes);
    visited.bound = reached;
    publish();
    if (visited.bound < best()) {
      long from = Math.max(visited.probed, visited.bound);
      long goal = 2 * best() - visited.bound;
      visited.probed = series(visited, visited.probing, true, from, goal, visited.nodes / 3);
    }
  }

  /** Explores up to rising cutoffs until the nodes are spent, and returns the last one reached. */
  private long series(
      Open visited, Deepening cutoffs, boolean tapered, long from, long goal, long nodes) {
    long end = descent.nodes() + nodes;
    long reached = from;
    cutoffs.begin(from, goal);
    while (reached < (tapered ? goal : best()) && descent.nodes() < end && !search.isOver()) {
      long cutoff = cutoffs.next(reached, tapered ? goal : best());
      long before = descent.nodes();
      if (!descent.explore(
          visited.scenario, cutoff, tapered, (tapered ? PROBE_OVERRUN : PROOF_OVERRUN) * nodes)) {
        cutoffs.gaveUp();
        break;
      }
      cutoffs.reached(descent.nodes() - before);
      reached = cutoff;
    }
    return reached;
  }
}
