package dtctp.ga.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.RandomProblems;
import dtctp.ga.GeneticSolver;
import dtctp.ga.MemeticSolver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MemeticSearchTest {
  private static double cost(Result result) {
    return result.solution().orElseThrow().objective().doubleValue();
  }

  @ParameterizedTest
  @EnumSource
  void everyFastEvaluationEqualsTheCheckers(CostModel model) {
    for (int seed = 0; seed < 16; seed++) {
      Problem problem =
          seed < 8
              ? RandomProblems.sized(seed, model, 5 + 6 * seed, 5)
              : RandomProblems.linked(seed, model, 6 * seed - 40, 5);
      MemeticPart without = List.of(MemeticPart.values()).get(seed % MemeticPart.values().length);
      Solver verifying = search -> new MemeticSearch(search, true, without).run();
      assertEquals(Status.FEASIBLE, verifying.solve(problem, Limits.work(350)).status());
    }
  }

  @ParameterizedTest
  @EnumSource
  void beatsThePlainGaOnALargerProject(CostModel model) {
    Problem problem = RandomProblems.sized(4, model, 300, 6).theta(new BigDecimal("0.2"));
    assertTrue(
        cost(new MemeticSolver().solve(problem, Limits.work(600)))
            < cost(new GeneticSolver().solve(problem, Limits.work(10_000))));
  }

  @ParameterizedTest
  @EnumSource
  void beatsThePlainGaOnALargerProjectWithTypedLinks(CostModel model) {
    Problem problem = RandomProblems.linked(4, model, 300, 6);
    assertTrue(
        cost(new MemeticSolver().solve(problem, Limits.work(600)))
            < cost(new GeneticSolver().solve(problem, Limits.work(10_000))));
  }

  @Test
  void solvesAsWellInMinutesAsInDays() {
    Problem days =
        RandomProblems.sized(9, CostModel.HAZIR1, 150, 6)
            .theta(new BigDecimal("0.2"))
            .indirectCost(BigDecimal.ZERO);
    BigDecimal factor = BigDecimal.valueOf(14_400);
    Random random = new Random(1);
    List<Activity> activities = new ArrayList<>();
    for (Activity activity : days.project().activities()) {
      // A few minutes less leave no common divisor, and keep every plan in days feasible.
      List<Mode> modes =
          activity.modes().stream()
              .map(
                  m ->
                      new Mode(
                          m.duration()
                              .multiply(factor)
                              .subtract(BigDecimal.valueOf(random.nextInt(9)))
                              .max(BigDecimal.ZERO),
                          m.cost(),
                          m.deviation()))
              .toList();
      activities.add(activity.withModes(modes));
    }
    Problem minutes =
        Problem.of(Project.of(activities), days.model())
            .gamma(days.gamma())
            .deadline(days.deadline().multiply(factor));
    double inDays = cost(new MemeticSolver().solve(days, Limits.work(1500)));
    assertEquals(
        inDays, cost(new MemeticSolver().solve(minutes, Limits.work(1500))), inDays * 0.002);
  }

  @ParameterizedTest
  @EnumSource
  void copesWithHundredsOfModesAndOfLinksAtOneActivity(CostModel model) {
    Random random = new Random(3);
    List<Activity> star = new ArrayList<>();
    for (int j = 0; j < 400; j++) {
      List<Mode> modes =
          IntStream.range(0, j < 3 ? 700 : 4)
              .map(m -> random.nextInt(1_000_000))
              .mapToObj(
                  length ->
                      Mode.of(
                          length,
                          1_000_000_000L * (1_000_000 - length) + 1,
                          random.nextInt(1_000_000_000)))
              .toList();
      star.add(new Activity("a" + j, j == 0 ? List.of() : List.of("a0"), modes));
    }
    Problem problem = Problem.of(Project.of(star), model).theta(new BigDecimal("0.4")).gamma(50);
    assertTrue(
        cost(new MemeticSolver().solve(problem, Limits.work(200)))
            < cost(new GeneticSolver().solve(problem, Limits.work(500))));
  }
}
