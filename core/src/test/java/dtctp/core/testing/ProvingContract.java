package dtctp.core.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every solver that proves must do. */
public abstract class ProvingContract extends SolverContract {
  @Override
  protected Limits enough() {
    return Limits.none();
  }

  @Override
  protected boolean proves() {
    return true;
  }

  /** The smaller problems are settled before an engine has to branch. */
  @Test
  void provesProblemsThatNeedBranching() {
    for (int seed = 0; seed < 4; seed++) {
      Project project = RandomProblems.sized(seed, CostModel.HAZIR1, 30, 5).project();
      Problem problem = Problem.of(project, CostModel.HAZIR1).theta(new BigDecimal("0.3")).gamma(7);
      assertEquals(Status.OPTIMAL, solver().solve(problem, enough()).status(), "seed " + seed);
    }
  }

  /** Near ties in the last digit are where tolerances and coarse tables would prove too much. */
  @ParameterizedTest
  @CsvSource({"0, 3", "3, 0"})
  protected void manyDigitsNeverGiveAFalseBound(int timeDigits, int costDigits) {
    for (CostModel model : CostModel.values()) {
      for (int seed = 0; seed < Integer.getInteger("dtctp.seeds", 60) / 20; seed++) {
        if (solver().supports(model)) {
          Problem problem = withMoreDigits(seed, model, timeDigits, costDigits);
          Result result =
              solver().solve(problem, Limits.work(timeDigits + costDigits < 16 ? 200 : 60));
          BigDecimal optimum = Enumeration.optimum(problem);
          String where = model + ", seed " + seed;
          assertTrue(result.bound().orElse(optimum).compareTo(optimum) <= 0, where);
          if (result.status() == Status.OPTIMAL) {
            assertEquals(optimum, result.solution().orElseThrow().objective(), where);
          }
        }
      }
    }
  }

  public static Problem withMoreDigits(int seed, CostModel model, int timeDigits, int costDigits) {
    Problem plain = RandomProblems.sized(seed, model, 6, 3);
    Random random = new Random(seed);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : plain.project().activities()) {
      List<Mode> modes = new ArrayList<>();
      for (Mode mode : activity.modes()) {
        modes.add(
            new Mode(
                nudged(mode.duration(), timeDigits, random),
                nudged(mode.cost(), costDigits, random),
                nudged(mode.deviation(), costDigits, random)));
      }
      activities.add(new Activity(activity.id(), activity.predecessors(), modes));
    }
    Project project = Project.of(activities);
    return Problem.of(project, model)
        .deadline(nudged(plain.deadline(), timeDigits, random).max(project.fastestMakespan()))
        .gamma(plain.gamma())
        .epsilon(plain.epsilon())
        .indirectCost(timeDigits + costDigits < 12 ? plain.indirectCost() : BigDecimal.ZERO);
  }

  private static BigDecimal nudged(BigDecimal value, int digits, Random random) {
    return digits == 0
        ? value
        : value
            .setScale(0, RoundingMode.CEILING)
            .add(BigDecimal.valueOf(random.nextInt(3), digits));
  }
}
