package dtctp.milp;

import dtctp.core.Limits;
import dtctp.core.Solver;
import dtctp.core.testing.SolverContract;
import org.junit.jupiter.api.Nested;

class MilpSolverTest {
  abstract static class OnAnyBackend extends SolverContract {
    @Override
    protected Limits enough() {
      return Limits.none();
    }

    @Override
    protected boolean proves() {
      return true;
    }
  }

  @Nested
  class OnScip extends OnAnyBackend {
    @Override
    protected Solver solver() {
      return new MilpSolver();
    }
  }

  @Nested
  class OnCpSat extends OnAnyBackend {
    @Override
    protected Solver solver() {
      return new MilpSolver(Backend.CP_SAT);
    }
  }
}
