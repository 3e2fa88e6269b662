package dtctp.ga;

import dtctp.core.Limits;
import dtctp.core.Solver;

class MemeticSolverTest extends HeuristicContract {
  @Override
  protected Solver solver() {
    return new MemeticSolver();
  }

  @Override
  protected long aGoodWay() {
    return 60;
  }

  @Override
  protected Limits enough() {
    return Limits.work(3000);
  }
}
