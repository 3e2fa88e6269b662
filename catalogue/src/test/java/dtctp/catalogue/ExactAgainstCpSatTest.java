package dtctp.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Status;
import dtctp.exact.ExactSolver;
import dtctp.instances.Generator;
import dtctp.milp.MilpSolver;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Enumeration stops near seven activities, so here two solvers that share no bounding code check
 * each other. Neither has a heuristic, whose optimum would hide a bound that is too high.
 */
class ExactAgainstCpSatTest {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 6);

  /** Most are small, since CP-SAT proves little in {@code slack} above 20 activities. */
  private static final List<Integer> SIZES = List.of(15, 18, 15, 16, 23, 30);

  @ParameterizedTest
  @EnumSource
  void neitherBoundPassesTheOthersSolutionAndProvenOptimaAgree(CostModel model) {
    int proven = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = problem(seed, model);
      Result exact = new ExactSolver(search -> {}).solve(problem, Limits.work(1500));
      Result cpSat = new MilpSolver().with("backend", "cp-sat").solve(problem, Limits.work(600));

      String where = "seed %s: %s against %s".formatted(seed, exact, cpSat);
      assertTrue(exact.bound().orElseThrow().compareTo(objective(cpSat)) <= 0, where);
      assertTrue(cpSat.bound().orElseThrow().compareTo(objective(exact)) <= 0, where);
      if (exact.status() == Status.OPTIMAL && cpSat.status() == Status.OPTIMAL) {
        assertEquals(objective(cpSat), objective(exact), where);
        proven++;
      }
    }
    assertTrue(2 * proven >= SEEDS, "both proved only " + proven + " of " + SEEDS);
  }

  /** Some have typed links and lags, and some a price on time. */
  private static Problem problem(int seed, CostModel model) {
    int size = SIZES.get(seed % SIZES.size());
    String share = seed % 2 == 0 ? "0" : "20%";
    Project project =
        Generator.of(size)
            .with("modes", "3")
            .with("typed", share)
            .with("lagged", share)
            .seed(10L * seed + model.rank())
            .generate();
    // In slack, absorbers appear only when more than the critical activities are disrupted.
    return Problem.of(project, model)
        .theta(BigDecimal.valueOf(2 + seed % 4, 1))
        .gamma(seed % 6 < 4 ? 2 * size / 3 : size / 4)
        .indirectCost(BigDecimal.valueOf(seed % 3 == 2 ? 5 : 0));
  }

  private static BigDecimal objective(Result result) {
    return result.solution().orElseThrow().objective();
  }
}
