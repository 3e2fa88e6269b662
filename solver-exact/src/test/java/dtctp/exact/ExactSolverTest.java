package dtctp.exact;

import dtctp.core.Solver;
import dtctp.core.testing.ProvingContract;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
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
  }
}
