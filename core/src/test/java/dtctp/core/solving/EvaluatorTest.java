package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class EvaluatorTest {
  /** One evaluator serves a whole walk, because it starts from what the last evaluation found. */
  @ParameterizedTest
  @EnumSource
  void agreesWithTheCheckerAlongRandomWalks(CostModel model) {
    int onTime = 0;
    for (int seed = 0; seed < 240; seed++) {
      Problem problem =
          seed < 120
              ? RandomProblems.sized(seed, model, 1 + seed % 70, 4)
              : RandomProblems.linked(seed, model, 1 + seed % 40, 4);
      FlatProblem flat = new FlatProblem(problem);
      Evaluator evaluator = new Evaluator(flat, false);
      Random random = new Random(seed);
      int[] witness = flat.scaled.feasibleChoice(new Search(problem, Limits.none())).orElseThrow();
      int[] choice = flat.fromScaled(witness, new int[flat.size]);
      for (int step = 0; step < 40; step++) {
        int[] next = choice.clone();
        for (int k = random.nextInt(6); k >= 0; k--) {
          int j = random.nextInt(flat.size);
          next[j] = flat.firstMode[j] + random.nextInt(flat.modeCount(j));
        }
        long fitness = evaluator.fitness(next);
        Optional<BigDecimal> fast =
            Optional.of(fitness).filter(Evaluator::isOnTime).map(flat.scaled::toMoney);
        assertEquals(
            Checker.check(problem, flat.toModes(next)).map(Solution::objective),
            fast,
            "seed " + seed);
        if (fast.isPresent()) {
          assertEquals(fitness, evaluator.evaluateScaled(flat.scaled.toChoice(flat.toModes(next))));
          choice = next;
          onTime++;
        }
      }
    }
    assertTrue(onTime > 4000, "too few choices were on time to test anything: " + onTime);
  }
}
