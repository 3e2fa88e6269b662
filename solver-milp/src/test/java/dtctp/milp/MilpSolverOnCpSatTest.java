package dtctp.milp;

import dtctp.core.Solver;

class MilpSolverOnCpSatTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver(Backend.CP_SAT);
  }
}
