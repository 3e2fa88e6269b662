package dtctp.ga.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  /** One evaluator serves a whole walk, because it starts from what the last evaluation found. */
  @ParameterizedTest
  @EnumSource
  void agreesWithTheCheckerAlongRandomWalks(CostModel model) {
    int onTime = 0;
    for (int seed = 0; seed < 120; seed++) {
      Problem problem = RandomProblems.sized(seed, model, 1 + seed % 70, 4);
      FlatProblem flat = new FlatProblem(problem);
      Evaluator evaluator = new Evaluator(flat, false);
      Rng rng = new Rng(seed);
      int[] choice = flat.fastestChoice();
      for (int step = 0; step < 40; step++) {
        int[] next = choice.clone();
        for (int k = rng.below(6); k >= 0; k--) {
          int j = rng.below(flat.size);
          next[j] = flat.randomMode(j, rng);
        }
        long fitness = evaluator.fitness(next);
        Optional<BigDecimal> fast =
            Optional.of(fitness).filter(Evaluator::isOnTime).map(flat.scaled::toMoney);
        assertEquals(
            Checker.check(problem, flat.toModes(next)).map(Solution::objective),
            fast,
            "seed " + seed);
        if (fast.isPresent()) {
          choice = next;
          onTime++;
        }
      }
    }
    assertTrue(onTime > 2000, "too few choices were on time to test anything: " + onTime);
  }
}
