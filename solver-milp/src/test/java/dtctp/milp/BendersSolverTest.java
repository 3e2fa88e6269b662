package dtctp.milp;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;
import org.junit.jupiter.api.Tag;

@Tag("slow")
class BendersSolverTest extends ProvingContract {
  @Override
  protected Solver solver() {
    return new BendersSolver();
  }

  @Override
  protected boolean servesCalendars() {
    return false;
  }
}
