package dtctp.milp;

import dtctp.core.CostModel;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.milp.internal.textbook.PathCuts;

/**
 * The baseline {@code benders}: Benders decomposition with path cuts, for {@code nominal} and
 * {@code hazir1}. SCIP solves the master problems, and a unit of work is one of its nodes.
 */
public final class BendersSolver implements Solver {
  @Override
  public boolean supports(CostModel model) {
    return model == CostModel.NOMINAL || model == CostModel.HAZIR1;
  }

  @Override
  public void search(Search search) {
    new PathCuts(search).solve();
  }
}
