package dtctp.exact.internal.scenario;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.subsearch.Turns;
import dtctp.exact.internal.timeindexed.MonotoneProof;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Proves the optimum of {@code hazir3} or {@code slack}, or bounds it as the limits allow. */
public final class CriticalProof implements Solver {
  /** Up to this size the scenarios soon give a bound of their own. */
  private static final int SMALL = 40;

  /** Beyond this size their tables are too coarse to beat the relaxation. */
  private static final int LARGE = 150;

  /** On a large project the bound gains more from time than the solution does. */
  private static final double BOUND_SHARE = 0.65;

  private static final long FIRST_TURN = 2000;

  private final Solver heuristic;

  public CriticalProof(Solver heuristic) {
    this.heuristic = heuristic;
  }

  @Override
  public boolean supports(CostModel model) {
    return !model.isMonotone();
  }

  @Override
  public void search(Search search) {
    ScaledProblem problem = new ScaledProblem(search.problem());
    if (search.bestModes().isEmpty()) {
      search.offer(problem.toModes(fastest(problem)));
    }
    Optional<Relaxation> equivalent = Relaxation.equivalent(search.problem());
    if (equivalent.isPresent()) {
      equivalent.get().bound(search, new MonotoneProof(heuristic), 1, Long.MAX_VALUE);
      // A relaxation's bound of zero is not passed on.
      search.bestObjective().filter(cost -> cost.signum() == 0).ifPresent(search::prove);
    } else if (problem.size > LARGE) {
      relaxAndImprove(search, problem);
    } else {
      enumerateAndImprove(search, problem);
    }
  }

  private void enumerateAndImprove(Search search, ScaledProblem problem) {
    if (problem.size > SMALL) {
      relax(search, problem, 0.1, FIRST_TURN / 4);
    }
    ScenarioSearch scenarios = new ScenarioSearch(search, problem);
    for (long turn = FIRST_TURN; !search.isOver(); turn *= 2) {
      scenarios.advance(turn * problem.size / 10);
      Turns.improve(search, heuristic, 0.25, turn);
    }
  }

  private void relaxAndImprove(Search search, ScaledProblem problem) {
    Limits limits = search.limits();
    boolean limited = Double.isFinite(limits.seconds()) || limits.work() < Long.MAX_VALUE;
    for (long turn = FIRST_TURN; !search.isOver(); turn *= 2) {
      relax(search, problem, BOUND_SHARE, limited ? Long.MAX_VALUE : turn);
      long before = search.workSpent();
      Turns.improve(search, heuristic, 1, limited ? Long.MAX_VALUE : turn);
      if (search.workSpent() == before) {
        return;
      }
    }
  }

  private void relax(Search search, ScaledProblem problem, double share, long mostWork) {
    int[] guide = problem.toChoice(search.bestModes().orElseThrow());
    Relaxation.withQuota(problem, guide)
        .bound(search, new MonotoneProof(heuristic), share, mostWork);
  }

  private static int[] fastest(ScaledProblem problem) {
    return Arrays.stream(problem.duration)
        .mapToInt(
            durations ->
                IntStream.range(0, durations.length)
                    .reduce(0, (a, b) -> durations[b] < durations[a] ? b : a))
        .toArray();
  }
}
