package dtctp.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.question.ModelOrder;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class CheckerTest {
  private static final List<Integer> ONLY_MODES = List.of(1, 1, 1, 1);

  /** With deadline 10, only d is critical; a has slack 4, which it shares with b, and c has 7. */
  private static final Project FORK =
      Project.of(
          List.of(
              new Activity("a", List.of(), List.of(Mode.of(2, 100, 40))),
              new Activity("b", List.of("a"), List.of(Mode.of(4, 100, 20))),
              new Activity("c", List.of("a"), List.of(Mode.of(1, 100, 80))),
              new Activity("d", List.of(), List.of(Mode.of(8, 100, 1)))));

  @ParameterizedTest
  @CsvSource({
    "nominal,3,400",
    "hazir1,3,540",
    "hazir2,3,401",
    "hazir3,3,521",
    "slack,1,401",
    "slack,2,401",
    "slack,3,421",
    "slack,4,421"
  })
  void pricesAProjectWorkedByHand(String model, int gamma, BigDecimal objective) {
    Problem problem = Problem.of(FORK, CostModel.named(model)).deadline(10).gamma(gamma);
    assertEquals(objective, Checker.check(problem, ONLY_MODES).orElseThrow().objective());
  }

  @Test
  void namesWhoPaysAndWhoAbsorbs() {
    Solution solution =
        Checker.check(Problem.of(FORK, CostModel.SLACK).deadline(10).gamma(3), ONLY_MODES)
            .orElseThrow();
    assertEquals(
        List.of(Disruption.ABSORBS, Disruption.PAYS, Disruption.NONE, Disruption.PAYS),
        solution.schedule().stream().map(ScheduledActivity::disruption).toList());
    assertEquals(
        List.of(4, 4, 7, 2),
        solution.schedule().stream().map(a -> a.slack().intValueExact()).toList());
  }

  @ParameterizedTest
  @EnumSource
  void agreesWithTheDefinitions(CostModel model) {
    int onTime = 0;
    for (int seed = 0; seed < 1000; seed++) {
      Problem problem =
          seed < 400
              ? RandomProblems.sized(seed, model, 1 + seed % 13, 3)
              : RandomProblems.linked(seed, model, 1 + seed % 11, 3);
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      Optional<BigDecimal> checked = objective(problem, modes);
      assertEquals(
          new LiteralModels(problem, modes).objective().map(BigDecimal::stripTrailingZeros),
          checked.map(BigDecimal::stripTrailingZeros),
          "seed " + seed);
      onTime += checked.isPresent() ? 1 : 0;
    }
    assertTrue(onTime > 500 && onTime < 900, "on time: " + onTime);
  }

  @Test
  void ordersTheModelsWhateverTheRowOrder() {

    for (int seed = 0; seed < 200; seed++) {
      Problem drawn = RandomProblems.sized(seed, CostModel.NOMINAL, 25, 3);
      Problem problem = drawn.deadline(drawn.project().slowestMakespan());
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      Problem upsideDown = problem.project(Project.of(reversed(problem.project().activities())));
      BigDecimal previous = BigDecimal.ZERO;
      for (CostModel model : ModelOrder.CHEAPEST_FIRST) {
        BigDecimal objective = objective(problem.model(model), modes).orElseThrow();
        assertTrue(previous.compareTo(objective) <= 0, model + ", seed " + seed);
        assertEquals(Optional.of(objective), objective(upsideDown.model(model), reversed(modes)));
        previous = objective;
      }
    }
  }

  @Test
  void refusesModesThatDoNotExist() {
    Problem problem = Problem.of(FORK, CostModel.NOMINAL);
    assertThrows(InputException.class, () -> Checker.check(problem, List.of(1, 1, 1)));
    assertThrows(InputException.class, () -> Checker.check(problem, List.of(1, 0, 1, 1)));
    assertThrows(InputException.class, () -> Checker.check(problem, List.of(1, 2, 1, 1)));
  }

  private static Optional<BigDecimal> objective(Problem problem, List<Integer> modes) {
    return Checker.check(problem, modes).map(Solution::objective);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }
}
