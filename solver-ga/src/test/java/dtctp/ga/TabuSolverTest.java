package dtctp.ga;

import dtctp.core.Limits;
import dtctp.core.Solver;

class TabuSolverTest extends HeuristicContract {
  @Override
  protected Solver solver() {
    return new TabuSolver();
  }

  @Override
  protected long aGoodWay() {
    return 3000;
  }

  @Override
  protected Limits enough() {
    return Limits.work(40_000);
  }
}
