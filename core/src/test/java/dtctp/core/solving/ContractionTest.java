package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Solution;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContractionTest {
  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1"})
  void aChoiceStaysAsLateAndAsDearAsTheCheckerHasIt(CostModel model) {
    int whole = 0;
    int left = 0;
    int onTime = 0;
    for (int seed = 0; seed < 3 * Integer.getInteger("dtctp.seeds", 60); seed++) {
      Problem problem = RandomCalendars.sized(seed, model, 5 + seed % 50, 0.3);
      ScaledProblem contracted = ScaledProblem.contracted(problem);
      Evaluator evaluator = new Evaluator(contracted);
      Random random = new Random(seed);
      for (int draw = 0; draw < 15; draw++) {
        List<Integer> modes = RandomProblems.modes(random, problem.project());
        int[] choice = contracted.toChoice(modes);
        BigDecimal objective = contracted.toMoney(evaluator.evaluateScaled(choice));
        Optional<BigDecimal> checked =
            Checker.check(problem, contracted.toModes(choice)).map(Solution::objective);
        assertEquals(
            checked,
            Optional.of(objective).filter(any -> evaluator.lateness() == 0),
            "seed " + seed);
        // The modes that were dropped could gain nothing.
        Optional<Solution> drawn = Checker.check(problem, modes);
        assertEquals(drawn.isPresent(), checked.isPresent(), "seed " + seed);
        assertTrue(
            drawn.stream().allMatch(plan -> plan.objective().compareTo(objective) >= 0),
            "seed " + seed);
        onTime += drawn.isPresent() ? 1 : 0;
      }
      whole += problem.project().size();
      left += contracted.size;
    }
    assertTrue(onTime > 500, onTime + " on time");
    assertTrue(model == CostModel.HAZIR1 || 2 * left < whole, left + " of " + whole + " are left");
  }
}
