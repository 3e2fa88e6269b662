package dtctp.ga;

import dtctp.core.Limits;
import dtctp.core.Solver;

class TabuSolverTest extends HeuristicContract {
  @Override
  protected Solver solver() {
    return new TabuSolver();
  }

  @Override
  protected Limits enough() {
    return Limits.work(40_000);
  }
}
