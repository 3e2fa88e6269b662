package dtctp.milp;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;

class MilpSolverTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver();
  }
}
