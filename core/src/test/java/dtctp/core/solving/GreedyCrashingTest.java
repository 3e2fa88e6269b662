package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GreedyCrashingTest {
  /** A day costs 3 in a and 5 in b, but the short mode of a may overrun by 20. */
  private static final Project CHAIN =
      Project.of(
          List.of(
              new Activity("a", List.of(), List.of(Mode.of(6, 10, 0), Mode.of(4, 16, 20))),
              new Activity("b", List.of("a"), List.of(Mode.of(6, 10, 0), Mode.of(4, 20, 0)))));

  private static Solution solve(Problem problem) {
    return new Search(problem, Limits.none()).run(GreedyCrashing::solve).solution().orElseThrow();
  }

  @Test
  void shortensWhereADayIsCheapestInTheModelThatWasAsked() {
    Problem problem = Problem.of(CHAIN, CostModel.NOMINAL).deadline(10).gamma(1);
    assertEquals(List.of(2, 1), solve(problem).modes());
    assertEquals(List.of(1, 2), solve(problem.model(CostModel.HAZIR1)).modes());
  }

  @Test
  void goesOnWhileADaySavesMoreThanItCosts() {
    Problem problem = Problem.of(CHAIN, CostModel.NOMINAL).deadline(12);
    assertEquals(List.of(1, 1), solve(problem.indirectCost(BigDecimal.valueOf(2))).modes());
    assertEquals(List.of(2, 1), solve(problem.indirectCost(BigDecimal.valueOf(4))).modes());
  }

  /** The search itself holds each answer and its price against the checker. */
  @ParameterizedTest
  @EnumSource
  void answersWithAnyLinksDatesAndCalendars(CostModel model) {
    for (int seed = 0; seed < 150; seed++) {
      for (Problem problem :
          List.of(RandomProblems.linked(seed, model), RandomCalendars.small(seed, model))) {
        Search search = new Search(problem, Limits.none());
        assertEquals(Status.FEASIBLE, search.run(GreedyCrashing::solve).status(), "seed " + seed);
      }
    }
  }

  @Test
  void leavesNoCheaperModeThatWouldBeOnTime() {
    for (int seed = 0; seed < 40; seed++) {
      Problem drawn = RandomProblems.sized(seed, CostModel.NOMINAL, 20, 4);
      Project project = drawn.project();
      Problem problem = Problem.of(project, CostModel.NOMINAL).deadline(drawn.deadline());
      Solution greedy = solve(problem);
      for (int j = 0; j < project.size(); j++) {
        for (int mode = 1; mode <= project.activities().get(j).modes().size(); mode++) {
          List<Integer> changed = new ArrayList<>(greedy.modes());
          changed.set(j, mode);
          BigDecimal cost = Checker.check(problem, changed).orElse(greedy).objective();
          assertTrue(cost.compareTo(greedy.objective()) >= 0, "seed " + seed);
        }
      }
    }
  }

  @Test
  void answersEvenWithNoTime() {
    Search search = new Search(RandomProblems.hard(), Limits.seconds(1e-9));
    assertEquals(Status.FEASIBLE, search.run(GreedyCrashing::solve).status());
  }
}
