package dtctp.milp.internal.rounding;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.RandomProblems;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class GreedyCrashTest {
  /** The search drops late modes in silence, so no solver's test would notice. */
  @Test
  void nearlyAlwaysFindsModesAndTheyAreOnTime() {
    int found = 0;
    for (int seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.linked(seed, CostModel.NOMINAL, 20, 4);
      ScaledProblem scaled = new ScaledProblem(problem);
      Optional<int[]> choice = new GreedyCrash(scaled).choice();
      if (choice.isPresent()) {
        found++;
        assertTrue(
            Checker.check(problem, scaled.toModes(choice.get())).isPresent(), "seed " + seed);
      }
    }
    assertTrue(found >= 170, found + " of 200");
  }
}
