package dtctp.milp;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;

class MilpSolverOnCpSatTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver(Backend.CP_SAT);
  }
}
