package dtctp.exact.internal.scenario;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.internal.ScaledProblem;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CriticalProofTest {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 60);
  private static final CriticalProof UNAIDED = new CriticalProof(search -> {});

  /** Smaller projects get tables of a few cells, which would hide a fault in them. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR3", "SLACK"})
  void equalsEnumerationWhereTheTablesAreFine(CostModel model) {
    for (int seed = 0; seed < SEEDS / 2; seed++) {
      Problem problem = RandomProblems.sized(seed, model, 13, 3);
      BigDecimal optimum = enumerate(new ScaledProblem(problem));
      Result result = UNAIDED.solve(problem, Limits.none());
      assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
      assertEquals(Optional.of(optimum), result.bound(), "seed " + seed);
      Result stopped = UNAIDED.solve(problem, Limits.work(1 + result.work() * (seed % 8) / 8));
      assertTrue(stopped.bound().orElse(optimum).compareTo(optimum) <= 0, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HAZIR3", "SLACK"})
  void pricesAsTheCheckerDoesAndRelaxesFromBelow(CostModel model) {
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Problem problem = RandomProblems.sized(seed, model, 4 + seed % 20, 3);
      problem = problem.gamma(Math.max(1, problem.gamma()));
      ScaledProblem scaled = new ScaledProblem(problem);
      Random random = new Random(seed);
      for (int attempt = 0; attempt < 10; attempt++) {
        List<Integer> modes = RandomProblems.modes(random, problem.project());
        BigDecimal cost = Checker.check(problem, modes).map(Solution::objective).orElse(null);
        if (cost != null) {
          int[] choice = scaled.toChoice(modes);
          assertEquals(cost, scaled.toMoney(new Objective(scaled).of(choice)), "seed " + seed);
          Relaxation relaxation = Relaxation.withQuota(scaled, choice);
          BigDecimal relaxed = Checker.check(relaxation.problem(), modes).orElseThrow().objective();
          assertTrue(relaxed.subtract(relaxation.excess()).compareTo(cost) <= 0, "seed " + seed);
        }
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HAZIR3", "SLACK"})
  void aLargeProjectKeepsItsWarmStartAndGetsABound(CostModel model) {
    Problem problem = RandomProblems.sized(1, model, 160, 2).gamma(40);
    problem = problem.deadline(problem.project().slowestMakespan());
    Search search = new Search(problem, Limits.work(100));
    search.offer(RandomProblems.modes(new Random(1), problem.project()));
    BigDecimal given = search.bestObjective().orElseThrow();
    Result result = search.run(UNAIDED);
    assertTrue(result.solution().orElseThrow().objective().compareTo(given) <= 0);
    assertTrue(result.bound().orElseThrow().signum() > 0);
  }

  /** Every choice that meets the deadline, priced by the fast objective that is tested above. */
  private static BigDecimal enumerate(ScaledProblem problem) {
    return problem.toMoney(
        least(problem, new Objective(problem), 0, new int[problem.size], new long[problem.size]));
  }

  private static long least(
      ScaledProblem problem, Objective objective, int j, int[] choice, long[] finish) {
    if (j == problem.size) {
      return objective.of(choice);
    }
    long start = 0;
    for (int i : problem.predecessors[j]) {
      start = Math.max(start, finish[i]);
    }
    long least = Long.MAX_VALUE;
    for (choice[j] = 0; choice[j] < problem.duration[j].length; choice[j]++) {
      finish[j] = start + problem.duration[j][choice[j]];
      if (finish[j] <= problem.deadline) {
        least = Math.min(least, least(problem, objective, j + 1, choice, finish));
      }
    }
    return least;
  }
}
