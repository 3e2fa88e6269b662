package dtctp.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every solver must do. Each solver's test extends it. */
public abstract class SolverContract {
  protected abstract Solver solver();

  /** Limits without a clock, within which the solver finds the optimum of a small problem. */
  protected abstract Limits enough();

  protected abstract boolean proves();

  @ParameterizedTest
  @EnumSource
  void equalsEnumerationOrRefusesTheModel(CostModel model) {
    if (!solver().supports(model)) {
      assertThrows(
          InputException.class, () -> solver().solve(RandomProblems.small(0, model), enough()));
      return;
    }
    for (int seed = 0; seed < Integer.getInteger("dtctp.seeds", 60); seed++) {
      Problem problem = RandomProblems.small(seed, model);
      Result result = solver().solve(problem, enough());
      assertEquals(
          Enumeration.optimum(problem),
          result.solution().orElseThrow().objective(),
          "seed " + seed);
      assertEquals(proves() ? Status.OPTIMAL : Status.FEASIBLE, result.status(), "seed " + seed);
    }
  }

  @Test
  void anEarlyStopNeverGivesABoundAboveTheOptimum() {
    for (CostModel model : CostModel.values()) {
      for (int seed = 0; seed < 15 && solver().supports(model); seed++) {
        Problem problem = RandomProblems.sized(seed, model, 8, 3);
        Result result = solver().solve(problem, Limits.work(1 + seed % 5));
        BigDecimal bound = result.bound().orElse(BigDecimal.ZERO);
        assertTrue(bound.compareTo(Enumeration.optimum(problem)) <= 0, model + ", seed " + seed);
      }
    }
  }

  @Test
  void oneSeedAndOneWorkLimitGiveOneAnswer() {
    for (CostModel model : CostModel.values()) {
      if (solver().supports(model)) {
        Problem problem = RandomProblems.sized(7, model, 25, 4);
        Limits limits = Limits.work(200).withSeed(5);
        Result first = solver().solve(problem, limits);
        Result second = solver().solve(problem, limits);
        assertEquals(first.solution().map(Solution::modes), second.solution().map(Solution::modes));
        assertEquals(first.bound(), second.bound());
      }
    }
  }

  @Test
  @Timeout(120)
  void endsWhenAskedToStop() {
    Search search = new Search(RandomProblems.sized(3, CostModel.HAZIR1, 300, 6), Limits.none());
    search.stop();
    assertNotEquals(Status.INFEASIBLE, search.run(solver()).status());
  }
}
