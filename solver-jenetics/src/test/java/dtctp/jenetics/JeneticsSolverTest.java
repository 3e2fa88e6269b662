package dtctp.jenetics;

import dtctp.core.Limits;
import dtctp.core.Solver;
import dtctp.core.testing.SolverContract;

class JeneticsSolverTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new JeneticsSolver();
  }

  @Override
  protected Limits enough() {
    return Limits.work(8000);
  }

  @Override
  protected boolean proves() {
    return false;
  }
}
