package dtctp.ga;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Status;
import dtctp.core.testing.RandomProblems;
import dtctp.core.testing.SolverContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the heuristics promise beyond any solver. */
abstract class HeuristicContract extends SolverContract {
  @Override
  protected boolean proves() {
    return false;
  }

  @ParameterizedTest
  @EnumSource
  void severalThreadsRepeatTheirAnswer(CostModel model) {
    Problem problem = RandomProblems.sized(11, model, 60, 5);
    Limits limits = Limits.work(900).withThreads(3).withSeed(4);
    assertEquals(
        solver().solve(problem, limits).solution().orElseThrow().modes(),
        solver().solve(problem, limits).solution().orElseThrow().modes());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 7, 333})
  void spendsItsWorkLimitExactly(long work) {
    Result result =
        solver()
            .solve(
                RandomProblems.sized(2, CostModel.SLACK, 30, 4), Limits.work(work).withThreads(2));
    assertEquals(work, result.work());
    assertEquals(Status.FEASIBLE, result.status());
  }

  @Test
  @Timeout(120)
  void stopsWhenItStalls() {
    Result result =
        solver()
            .solve(RandomProblems.sized(2, CostModel.HAZIR3, 12, 4), Limits.none().withStall(500));
    assertTrue(result.work() >= 500, "work " + result.work());
  }

  @Test
  void answersEvenWithNoTime() {
    Result result =
        solver().solve(RandomProblems.sized(2, CostModel.SLACK, 200, 4), Limits.seconds(1e-9));
    assertEquals(Status.FEASIBLE, result.status());
  }
}
