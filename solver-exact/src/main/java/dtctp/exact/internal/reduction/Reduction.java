package dtctp.exact.internal.reduction;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.Decimals;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.subsearch.Turns;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A smaller nominal problem with the same optimum, and the way between the two problems' modes. */
public final class Reduction {
  private final ScaledProblem whole;
  private final SeriesParallel network;

  private Reduction(ScaledProblem whole, SeriesParallel network) {
    this.whole = whole;
    this.network = network;
  }

  /** None where a deviation may be paid: the disruptions count activities, not blocks. */
  public static Optional<Reduction> of(Problem problem) {
    if (problem.model() != CostModel.NOMINAL
        && problem.gamma() > 0
        && problem.project().hasUncertainty()) {
      return Optional.empty();
    }
    ScaledProblem whole = new ScaledProblem(problem);
    Reduction reduction = new Reduction(whole, new SeriesParallel(whole));
    boolean smaller = reduction.network.blocks.size() < whole.size;
    return smaller && reduction.fitsInModes() ? Optional.of(reduction) : Optional.empty();
  }

  /**
   * Lets the solver search the smaller problem, and passes on solutions and bounds as they come.
   */
  public void solve(Search search, Solver solver) {
    Search step = search.step(problem(), Turns.limits(search, 1, Long.MAX_VALUE));
    step.onProgress(
        progress -> {
          step.bestObjective()
              .filter(cost -> search.bestObjective().map(cost::compareTo).orElse(-1) < 0)
              .ifPresent(cost -> search.offer(expand(step.bestModes().orElseThrow()), cost));
          step.bestBound().ifPresent(search::prove);
        });
    search.bestModes().map(this::contract).ifPresent(step::offer);
    solver.search(step);
    search.spend(step.workSpent());
  }

  private boolean fitsInModes() {
    return network.blocks.stream()
        .flatMap(block -> block.ways().stream())
        .allMatch(way -> Decimals.fits(time(way)) && Decimals.fits(whole.toMoney(way.cost())));
  }

  private Problem problem() {
    List<Activity> activities = new ArrayList<>();
    for (int j = 0; j < network.blocks.size(); j++) {
      activities.add(
          new Activity(
              Integer.toString(j),
              Arrays.stream(network.predecessors[j]).mapToObj(Integer::toString).toList(),
              network.blocks.get(j).ways().stream()
                  .map(way -> new Mode(time(way), whole.toMoney(way.cost()), BigDecimal.ZERO))
                  .toList()));
    }
    return Problem.of(Project.of(activities), CostModel.NOMINAL)
        .deadline(whole.problem.deadline())
        .indirectCost(whole.problem.indirectCost());
  }

  private BigDecimal time(Block.Way way) {
    return whole.timeUnit.multiply(BigDecimal.valueOf(way.duration()));
  }

  private List<Integer> expand(List<Integer> modes) {
    int[] choice = new int[whole.size];
    for (int j = 0; j < modes.size(); j++) {
      for (Block.Pick pick : network.blocks.get(j).ways().get(modes.get(j) - 1).picks()) {
        choice[pick.activity()] = pick.mode();
      }
    }
    return whole.toModes(choice);
  }

  /** Gives each block the time that its activities take now, at no more than their cost. */
  private List<Integer> contract(List<Integer> modes) {
    int[] choice = whole.toChoice(modes);
    long[] start = new long[whole.size];
    long[] finish = new long[whole.size];
    for (int j = 0; j < whole.size; j++) {
      for (int i : whole.predecessors[j]) {
        start[j] = Math.max(start[j], finish[i]);
      }
      finish[j] = start[j] + whole.duration[j][choice[j]];
    }
    List<Integer> contracted = new ArrayList<>();
    for (Block block : network.blocks) {
      long first = Long.MAX_VALUE;
      long last = 0;
      for (Block.Pick pick : block.ways().get(0).picks()) {
        first = Math.min(first, start[pick.activity()]);
        last = Math.max(last, finish[pick.activity()]);
      }
      contracted.add(block.cheapestWithin(last - first) + 1);
    }
    return contracted;
  }
}
