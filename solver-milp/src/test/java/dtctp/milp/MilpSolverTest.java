package dtctp.milp;

import dtctp.core.Solver;

class MilpSolverTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver();
  }
}
