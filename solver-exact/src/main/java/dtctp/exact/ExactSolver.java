package dtctp.exact;

import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.exact.internal.reduction.Reduction;
import dtctp.exact.internal.scenario.CriticalProof;
import dtctp.exact.internal.subsearch.Turns;
import dtctp.exact.internal.timeindexed.MonotoneProof;

/**
 * The solver {@code exact}: a proof, or the tightest bound that the limits allow, for any model.
 * Modes offered to the search beforehand are a warm start.
 */
public final class ExactSolver implements Solver {
  private static final double WARM_START_SHARE = 0.3;
  private static final long MOST_WARM_START_WORK = 2000;

  private final Solver warmStart;

  /** Takes the heuristic that supplies good solutions. It must spend work and honour its limit. */
  public ExactSolver(Solver warmStart) {
    this.warmStart = warmStart;
  }

  @Override
  public void search(Search search) {
    Reduction.of(search.problem())
        .ifPresentOrElse(reduction -> reduction.solve(search, this::prove), () -> prove(search));
  }

  private void prove(Search search) {
    long size = search.problem().project().size();
    Turns.improve(
        search, warmStart, WARM_START_SHARE, Math.min(MOST_WARM_START_WORK, size * size / 2 + 1));
    Solver proof =
        search.problem().model().isMonotone()
            ? new MonotoneProof(warmStart)
            : new CriticalProof(warmStart);
    proof.search(search);
  }
}
