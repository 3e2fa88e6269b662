package dtctp.exact.internal.subsearch;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;

/** Lends part of a search's limits to another solver. */
public final class Turns {
  private Turns() {}

  /** Lets a heuristic start from the best solution, and passes on what it finds as it comes. */
  public static void improve(Search search, Solver heuristic, double share, long mostWork) {
    if (search.isOver() && search.bestModes().isPresent()) {
      return;
    }
    Search step = search.step(search.problem(), limits(search, share, mostWork));
    search.bestModes().ifPresent(modes -> step.offer(modes, search.bestObjective().orElseThrow()));
    step.onProgress(progress -> passOn(step, search));
    heuristic.search(step);
    search.spend(step.workSpent());
  }

  /** Offers a step's best solution, whose objective must be the same in both searches. */
  public static void passOn(Search step, Search search) {
    step.bestModes().ifPresent(modes -> search.offer(modes, step.bestObjective().orElseThrow()));
  }

  /** A share of the time and work that are left, with a seed of its own. */
  public static Limits limits(Search search, double share, long mostWork) {
    Limits limits = search.limits();
    double workLeft = (double) (limits.work() - search.workSpent());
    return Limits.seconds(Math.max(1e-9, share * search.remainingSeconds()))
        .withWork(Math.max(1, Math.min(mostWork, (long) (share * workLeft))))
        .withStall(limits.stall())
        .withThreads(limits.threads())
        .withSeed(limits.seed() + search.workSpent());
  }
}
