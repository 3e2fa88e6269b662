package dtctp.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.solving.ScaledProblem;
import dtctp.instances.Generator;
import dtctp.milp.internal.rounding.Rounding;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BaselinesTest {
  /** On a large project the start is all that a short run of a baseline has. */
  @ParameterizedTest
  @EnumSource
  void theRoundedStartIsWithinATenthOfMemetic(CostModel model) {
    Generator generator = Generator.of(150).seed(41).with("typed", "15%").with("lagged", "15%");
    Problem problem =
        Problem.of(generator.generate(), model).theta(new BigDecimal("0.3")).gamma(40);
    Search search = new Search(problem, Limits.none());
    try (Rounding rounding = new Rounding(new ScaledProblem(problem), search)) {
      rounding.start();
    }
    Result good = Solvers.create("memetic", Map.of()).solve(problem, Limits.work(100));
    BigDecimal best = good.solution().orElseThrow().objective();
    BigDecimal start = search.result().solution().orElseThrow().objective();
    assertTrue(start.doubleValue() <= 1.1 * best.doubleValue(), start + " against " + best);
    assertTrue(search.bestBound().orElseThrow().compareTo(best) <= 0);
  }

  @Test
  void theGaStartedFromGreedyBeatsBothOfItsParts() {
    Problem problem =
        Problem.of(Generator.of(300).seed(41).generate(), CostModel.SLACK)
            .theta(new BigDecimal("0.3"))
            .gamma(75);
    Function<Solver, BigDecimal> cost =
        solver -> solver.solve(problem, Limits.work(5000)).solution().orElseThrow().objective();
    BigDecimal both = cost.apply(Solvers.create("ga", Map.of("start", "greedy")));
    for (String part : List.of("ga", "greedy")) {
      assertTrue(both.compareTo(cost.apply(Solvers.create(part, Map.of()))) < 0, part);
    }
  }

  @Test
  void aGreedyStartIsWorkThatEvaluationsDoNotCount() {
    Function<Map<String, String>, String> unit =
        parameters -> Solvers.workUnit("ga", parameters, CostModel.SLACK);
    assertEquals(
        Solvers.workUnit("tabu", Map.of(), CostModel.SLACK),
        unit.apply(Map.of("start", "fastest")));
    assertNotEquals(unit.apply(Map.of("start", "fastest")), unit.apply(Map.of("start", "greedy")));
  }

  @Test
  void onlyTheBaselinesTakeEngineSettings() {
    assertTrue(Solvers.takes("milp", "linearization_level"));
    assertTrue(Solvers.takes("benders", "limits/gap"));
    assertFalse(Solvers.takes("benders", "linearization_level"));
    assertFalse(Solvers.takes("ga", "limits/gap"));
    assertEquals(
        Map.of("backend", "auto", "settings", "tuned", "start", "rounding", "limits/gap", "1"),
        Solvers.resolve("milp", Map.of("limits/gap", "1")));
    assertThrows(InputException.class, () -> Solvers.create("benders", Map.of("limits/gaps", "1")));
    assertThrows(
        InputException.class,
        () -> Solvers.create("milp", Map.of("limits/gap", "1", "linearization_level", "2")));
  }
}
