package dtctp.planning.confidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.planning.Ranges;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.DurationShape;
import dtctp.planning.risk.UncertainTimes;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ModeSweepTest {
  /** The sweep keeps its luck as floats, which can move a draw across a limit by one tick. */
  @Test
  void eachCountIsThatOfAWholeSimulationOfTheChangedPlan() {
    int undecided = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Problem problem =
          seed % 2 == 0
              ? RandomCalendars.sized(seed, CostModel.NOMINAL, 9, 0.8)
              : RandomProblems.linked(seed, CostModel.NOMINAL, 9, 3);
      Draws draws = new Draws(DurationShape.TRIANGULAR, seed % 3 * 0.3, 200, seed);
      UncertainTimes times = new UncertainTimes(Ranges.random(problem, random), draws.shape());
      int[] choice = times.quickest(0.5);
      String of = "seed " + seed;

      int onTime =
          new ModeSweep(times, draws)
              .run(
                  choice,
                  200,
                  (j, counts) -> {
                    int[] changed = choice.clone();
                    for (changed[j] = 0; changed[j] < counts.length; changed[j]++) {
                      assertEquals(
                          200 * times.onTimeShare(changed, draws), counts[changed[j]], 1.001, of);
                    }
                    return random.nextInt(3) == 0 ? random.nextInt(counts.length) : choice[j];
                  });

      assertEquals(200 * times.onTimeShare(choice, draws), onTime, 1.001, of);
      undecided += onTime > 10 && onTime < 190 ? 1 : 0;
    }
    assertTrue(undecided > 60, "undecided: " + undecided);
  }
}
