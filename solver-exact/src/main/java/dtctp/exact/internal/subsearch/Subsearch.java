package dtctp.exact.internal.subsearch;

import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.Shares;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Part of a search's limits, lent to another solver on a problem with the same optimum or a lower
 * one. Bounds are passed on as they come.
 */
public final class Subsearch {
  private Subsearch() {}

  /** Lets a heuristic go on from the best solution. */
  public static void improve(Search search, Solver heuristic, double share, long mostWork) {
    if (!search.isOver()) {
      Limits limits = Shares.ofWhatIsLeft(search, share, mostWork);
      run(search, search.problem(), limits, heuristic, search.bestModes(), modes -> modes);
    }
  }

  /**
   * Solves a problem under which no choice costs more. Its bounds hold, and its plans are tried.
   */
  public static void relax(Search search, Problem relaxed, Solver solver, double share) {
    Search step = search.step(relaxed, Shares.ofWhatIsLeft(search, share, Long.MAX_VALUE));
    step.onProgress(progress -> step.bestBound().ifPresent(search::prove));
    search.bestModes().ifPresent(step::offer);
    solver.search(step);
    step.bestModes().ifPresent(search::offer);
    search.spend(step.workSpent());
  }

  /**
   * Runs a solver.
   *
   * @param expand turns modes of the given problem into equally dear ones of the search's own
   */
  public static void run(
      Search search,
      Problem problem,
      Limits limits,
      Solver solver,
      Optional<List<Integer>> start,
      UnaryOperator<List<Integer>> expand) {
    Search step = search.step(problem, limits);
    step.onProgress(
        progress -> {
          step.bestObjective()
              .filter(cost -> search.bestObjective().map(cost::compareTo).orElse(-1) < 0)
              .ifPresent(cost -> search.offer(expand.apply(step.bestModes().orElseThrow()), cost));
          step.bestBound().ifPresent(search::prove);
        });
    start.ifPresent(step::offer);
    solver.search(step);
    search.spend(step.workSpent());
  }
}
