package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FastEvaluatorTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithTheCheckerInTheFilesOwnNumbering(CostModel model) {
    int onTime = 0;
    int late = 0;
    for (int seed = 0; seed < 450; seed++) {
      Problem drawn =
          seed >= 300
              ? RandomCalendars.sized(seed, model, 1 + seed % 15, 1)
              : seed % 2 == 0
                  ? RandomProblems.sized(seed, model, 1 + seed % 15, 4)
                  : RandomProblems.linked(seed, model, 1 + seed % 15, 4);
      Random random = new Random(seed);
      List<Activity> rows = new ArrayList<>(drawn.project().activities());
      Collections.shuffle(rows, random);
      Problem problem = drawn.project(Project.of(rows));
      FastEvaluator evaluator = new FastEvaluator(problem);
      for (int draw = 0; draw < 20; draw++) {
        List<Integer> modes = RandomProblems.modes(random, problem.project());
        Evaluation fast = evaluator.evaluate(modes);
        assertEquals(Checker.makespan(problem.project(), modes), fast.makespan(), "seed " + seed);
        assertEquals(
            Checker.check(problem, modes).map(Solution::objective),
            Optional.of(fast).filter(Evaluation::isOnTime).map(Evaluation::objective),
            "seed " + seed);
        onTime += fast.isOnTime() ? 1 : 0;
        late += fast.lateness().signum();
      }
    }
    assertTrue(onTime > 500 && late > 500, onTime + " on time, " + late + " late");
  }

  @Test
  void latenessIsExactWhereTheDeadlineIsNoMultipleOfTheDurations() {
    Activity first =
        new Activity("a", List.of(), List.of(Mode.of(10, 5, 0)))
            .withFinishBy(BigDecimal.valueOf(6));
    Activity second = new Activity("b", List.of("a"), List.of(Mode.of(20, 7, 0)));
    Problem problem =
        Problem.of(Project.of(List.of(second, first)), CostModel.NOMINAL)
            .deadline(new BigDecimal("29.5"));
    assertEquals(
        "objective 12, makespan 30, lateness 4.5",
        new FastEvaluator(problem).evaluate(List.of(1, 1)).toString());
  }

  @Test
  void modesThatDoNotExistAreRefusedAsTheCheckerRefusesThem() {
    Problem problem = RandomProblems.sized(1, CostModel.SLACK, 2, 3);
    for (List<Integer> modes :
        List.of(List.of(1), List.of(1, 0), List.of(4, 1), List.of(1, 1, 1))) {
      assertEquals(
          assertThrows(InputException.class, () -> Checker.check(problem, modes)).getMessage(),
          assertThrows(InputException.class, () -> new FastEvaluator(problem).evaluate(modes))
              .getMessage());
    }
  }
}
