package dtctp.milp;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class MilpSolverOnScipTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new MilpSolver(Backend.SCIP);
  }

  @Override
  protected boolean servesCalendars() {
    return false;
  }
}
