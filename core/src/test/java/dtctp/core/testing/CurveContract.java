package dtctp.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.DeadlineAnswer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What every solver with a method of its own for curves must do. */
public abstract class CurveContract {
  protected abstract CurveSolver solver();

  /** Limits without a clock, within which it finds the whole curve of a small problem. */
  protected abstract Limits enough();

  protected abstract boolean proves();

  @ParameterizedTest
  @EnumSource
  void equalsEnumerationAtEveryDeadline(CostModel model) {
    for (int seed = 0; seed < Integer.getInteger("dtctp.seeds", 60) / 3; seed++) {
      Curve curve = RandomCurves.small(seed, model);
      assertEquals(
          RandomCurves.optima(curve),
          RandomCurves.objectives(RandomCurves.solve(curve, solver(), enough())),
          "seed " + seed);
      assertTrue(!proves() || curve.openCount() == 0, "seed " + seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "SLACK"})
  void oneSeedAndOneWorkLimitGiveOneCurve(CostModel model) {
    Problem problem = RandomProblems.sized(7, model, 40, 4);
    for (int threads = 1; threads <= 2; threads++) {
      Limits limits = Limits.work(600).withSeed(5).withThreads(threads);
      assertEquals(
          RandomCurves.solve(RandomCurves.of(problem), solver(), limits),
          RandomCurves.solve(RandomCurves.of(problem), solver(), limits));
    }
  }

  @Test
  void theLeastWorkGivesAPlanAtEveryDeadlineThatHasOne() {
    Problem problem = RandomProblems.hard();
    for (DeadlineAnswer answer :
        RandomCurves.solve(RandomCurves.of(problem), solver(), Limits.work(1))) {
      assertEquals(
          problem.deadline(answer.deadline()).isFeasible(),
          answer.objective() != null,
          "at " + answer.deadline());
    }
  }
}
