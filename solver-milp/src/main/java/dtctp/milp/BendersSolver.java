package dtctp.milp;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.ScaledProblem;
import dtctp.milp.formulation.Tolerances;
import dtctp.milp.internal.benders.BendersSearch;
import dtctp.milp.internal.engine.Scip;
import dtctp.milp.internal.rounding.Rounding;
import dtctp.milp.setup.BaselineSetup;
import dtctp.milp.setup.Tuning;

/**
 * The baseline {@code benders}: Benders decomposition with path cuts, for {@code nominal} and
 * {@code hazir1}. SCIP solves the master problems, and a unit of work is one of its nodes.
 * Immutable.
 */
public final class BendersSolver implements Solver {
  private final BaselineSetup setup;

  public BendersSolver() {
    this(BaselineSetup.BENDERS);
  }

  private BendersSolver(BaselineSetup setup) {
    this.setup = setup;
  }

  /**
   * A solver with this parameter changed, as by {@code --param}: {@code settings}, {@code start},
   * or any setting of SCIP under its own name.
   *
   * @throws dtctp.core.InputException if there is no such parameter or value
   */
  public BendersSolver with(String parameter, String value) {
    return new BendersSolver(setup.with(parameter, value));
  }

  @Override
  public boolean supports(CostModel model) {
    return model == CostModel.NOMINAL || model == CostModel.HAZIR1;
  }

  @Override
  public void search(Search search) {
    ScaledProblem problem = Tolerances.scaled(search.problem());
    try (Rounding rounding = new Rounding(problem, search)) {
      if (setup.startsByRounding()) {
        rounding.start();
      }
      new BendersSearch(problem, search, rounding).solve(new Scip(setup.settingsOver(Tuning.SCIP)));
    }
  }
}
