package dtctp.benchmarks.solvers;

import dtctp.core.Limits;
import dtctp.core.Solver;
import dtctp.core.testing.SolverContract;

class JeneticsPeerTest extends SolverContract {
  @Override
  protected Solver solver() {
    return new JeneticsPeer();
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
