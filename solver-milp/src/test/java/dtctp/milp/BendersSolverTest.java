package dtctp.milp;

import dtctp.core.Solver;

class BendersSolverTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new BendersSolver();
  }
}
