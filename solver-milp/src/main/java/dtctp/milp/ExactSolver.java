package dtctp.milp;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.Solver;

/**
 * The solver {@code exact}: a proof, or the tightest bound that the limits allow, for any model.
 */
public final class ExactSolver implements Solver {
  private final Solver warmStart;

  /** Takes the heuristic that supplies good solutions, which must honour limits on work. */
  public ExactSolver(Solver warmStart) {
    this.warmStart = warmStart;
  }

  @Override
  public void search(Search search) {
    if (search.problem().model().isMonotone()) {
      new MilpSolver().search(search);
      return;
    }
    Search step = search.step(search.problem(), Limits.work(200));
    warmStart.search(step);
    step.bestModes().ifPresent(search::offer);
    Search relaxed = search.step(search.problem().model(CostModel.HAZIR2), search.limits());
    new MilpSolver().search(relaxed);
    relaxed.bestModes().ifPresent(search::offer);
    relaxed.bestBound().ifPresent(search::prove);
  }
}
