package dtctp.jenetics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.testing.CurveContract;
import dtctp.core.testing.RandomCurves;
import dtctp.core.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class Nsga2SolverTest extends CurveContract {
  @Override
  protected CurveSolver solver() {
    return new Nsga2Solver(30, 0.9, 1);
  }

  @Override
  protected Limits enough() {
    return Limits.work(4000);
  }

  @Override
  protected boolean proves() {
    return false;
  }

  @Test
  void spendsItsEvaluationsAndNoMore() {
    CurveSearch search =
        RandomCurves.search(RandomCurves.of(RandomProblems.hard()), Limits.work(777));
    solver().searchCurve(search);
    assertEquals(777, search.clock().workSpent());
  }

  @Test
  void refusesASingleDeadline() {
    assertThrows(InputException.class, () -> solver().solve(RandomProblems.hard(), enough()));
  }
}
