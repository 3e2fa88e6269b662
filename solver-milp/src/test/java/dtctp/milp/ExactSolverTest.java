package dtctp.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Solver;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.ProvingContract;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class ExactSolverTest {
  @ParameterizedTest
  @CsvSource({"0, 13", "11, 0", "7, 9"})
  void takesDigitsThatTheBaselinesRefuse(int timeDigits, int costDigits) {
    Problem problem = ProvingContract.withMoreDigits(0, CostModel.HAZIR1, timeDigits, costDigits);
    assertEquals(
        Enumeration.optimum(problem),
        new ExactSolver(search -> {}).solve(problem, Limits.none()).bound().orElseThrow());
    for (Solver baseline : List.of(new MilpSolver(), new BendersSolver())) {
      assertThrows(InputException.class, () -> baseline.solve(problem, Limits.none()));
    }
  }
}
