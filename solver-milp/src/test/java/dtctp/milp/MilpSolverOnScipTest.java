package dtctp.milp;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;

class MilpSolverOnScipTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver(Backend.SCIP);
  }
}
