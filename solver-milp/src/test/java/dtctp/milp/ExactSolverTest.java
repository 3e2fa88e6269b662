package dtctp.milp;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Solver;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExactSolverTest extends ProvingContract {
  /** Without a heuristic's help, a proof that prunes too much shows as a wrong optimum. */
  @Override
  protected Solver solver() {
    return new ExactSolver(search -> {});
  }

  @ParameterizedTest
  @CsvSource({"0, 13", "11, 0", "7, 9"})
  void takesDigitsThatTheBaselinesRefuse(int timeDigits, int costDigits) {
    manyDigitsNeverGiveAFalseBound(timeDigits, costDigits);
    Problem problem = withMoreDigits(0, CostModel.HAZIR1, timeDigits, costDigits);
    for (Solver baseline : List.of(new MilpSolver(), new BendersSolver())) {
      assertThrows(InputException.class, () -> baseline.solve(problem, Limits.none()));
    }
  }
}
