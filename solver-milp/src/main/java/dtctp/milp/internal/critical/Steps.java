package dtctp.milp.internal.critical;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;
import java.math.BigDecimal;

/** Lends part of a search's limits to another solver, and passes on what it finds as it comes. */
public final class Steps {
  private Steps() {}

  /** Lets a heuristic start from the best solution, with a share of what is left of the limits. */
  public static void improve(Search search, Solver heuristic, double share, long mostWork) {
    if (search.isOver() && search.bestModes().isPresent()) {
      return;
    }
    Search step = search.step(search.problem(), limits(search, share, mostWork));
    search.bestModes().ifPresent(modes -> step.offer(modes, search.bestObjective().orElseThrow()));
    step.onProgress(
        progress ->
            step.bestModes()
                .ifPresent(modes -> search.offer(modes, step.bestObjective().orElseThrow())));
    heuristic.search(step);
    search.spend(step.workSpent());
  }

  /** Bounds the search from below by proving a relaxation, whose solutions are worth a try too. */
  static void bound(
      Search search, Relaxation relaxation, Solver proof, double share, long mostWork) {
    if (search.isOver()) {
      return;
    }
    Search step = search.step(relaxation.problem(), limits(search, share, mostWork));
    search.bestModes().ifPresent(step::offer);
    step.onProgress(
        progress -> {
          BigDecimal bound = step.bestBound().orElse(BigDecimal.ZERO);
          if (bound.compareTo(relaxation.excess()) > 0) {
            search.prove(bound.subtract(relaxation.excess()));
          }
          if (relaxation.lossless()) {
            step.bestModes()
                .ifPresent(modes -> search.offer(modes, step.bestObjective().orElseThrow()));
          }
        });
    proof.search(step);
    step.bestModes().ifPresent(search::offer);
    search.spend(step.workSpent());
  }

  private static Limits limits(Search search, double share, long mostWork) {
    Limits limits = search.limits();
    double workLeft = (double) (limits.work() - search.workSpent());
    return Limits.seconds(Math.max(1e-9, share * search.remainingSeconds()))
        .withWork(Math.max(1, Math.min(mostWork, (long) (share * workLeft))))
        .withStall(limits.stall())
        .withThreads(limits.threads())
        .withSeed(limits.seed() + search.workSpent());
  }
}
