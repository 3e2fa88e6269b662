package dtctp.planning.confidence;

import static dtctp.planning.Ranges.DRAWS;
import static dtctp.planning.Ranges.mode;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.planning.Answer;
import dtctp.planning.House;
import dtctp.planning.Ranges;
import dtctp.planning.risk.UncertainTimes;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ConfidenceSearchTest {
  private static Answer solve(Problem problem, int percent) {
    return ConfidenceSearch.solve(
        problem, BigDecimal.valueOf(percent), DRAWS.other(5, 20_000), House.session());
  }

  private static Problem one(Mode... modes) {
    return Problem.of(
        Project.of(List.of(new Activity("a", List.of(), List.of(modes)))), CostModel.NOMINAL);
  }

  private static Stream<List<Integer>> allModes(Project project) {
    Stream<List<Integer>> all = Stream.of(List.of());
    for (Activity activity : project.activities()) {
      all =
          all.flatMap(
              first ->
                  IntStream.rangeClosed(1, activity.modes().size())
                      .mapToObj(mode -> Stream.concat(first.stream(), Stream.of(mode)).toList()));
    }
    return all;
  }

  @Test
  void onSmallProjectsNoPlanThatClearlyMeetsTheShareIsCheaper() {
    int dearer = 0;
    for (int seed = 0; seed < 20; seed++) {
      CostModel model = List.of(CostModel.values()).get(seed % 5);
      Problem problem =
          Ranges.random(
              seed % 3 == 0
                  ? RandomCalendars.sized(seed, model, 5, 1)
                  : seed % 3 == 1
                      ? RandomProblems.linked(seed, model, 5, 3)
                      : RandomProblems.sized(seed, model, 5, 3),
              new Random(seed));
      UncertainTimes times = new UncertainTimes(problem, DRAWS.shape());
      ScaledProblem scaled = new ScaledProblem(problem);
      List<Solution> plans =
          allModes(problem.project())
              .flatMap(modes -> Checker.check(problem, modes).stream())
              .sorted(Comparator.comparing(Solution::objective))
              .toList();
      Optional<Solution> best =
          plans.stream()
              .filter(
                  plan ->
                      times.onTimeShare(scaled.toChoice(plan.modes()), DRAWS.other(6, 5_000))
                          >= 0.83)
              .findFirst();

      Answer answer = solve(problem, 80);

      if (answer.solution() != null) {
        assertEquals(Status.FEASIBLE, answer.status());
        assertEquals(
            Checker.check(problem, answer.solution().modes()).orElseThrow().objective(),
            answer.objective());
        assertTrue(answer.finish().onTimePercent().doubleValue() >= 79, "seed " + seed);
        dearer += answer.objective().compareTo(plans.get(0).objective()) > 0 ? 1 : 0;
      }
      assertTrue(
          best.isEmpty() || answer.objective().compareTo(best.get().objective()) <= 0,
          "seed " + seed);
    }
    assertTrue(dearer >= 3, "dearer: " + dearer);
  }

  /** No deadline, however tight, makes a solver choose it. */
  @Test
  void aLongerModeIsChosenIfItIsSafer() {
    Problem problem =
        one(mode(5, 8, 30, 10), mode(9, 10, 11, 20), mode(9, 10, 10, 50)).deadline(12);
    assertEquals(List.of(2), solve(problem, 80).solution().modes());
    Answer modest = solve(problem, 40);
    assertEquals(List.of(1), modest.solution().modes());
    assertEquals(Status.FEASIBLE, modest.status());
    assertNull(modest.bound());
  }

  @Test
  void aShareOutOfReachGivesTheBestOne() {
    Answer answer = solve(one(mode(5, 10, 25, 10), mode(5, 10, 15, 20)).deadline(10), 80);
    assertEquals(Status.UNKNOWN, answer.status());
    assertEquals(50, answer.finish().onTimePercent().doubleValue(), 1.5);
    assertTrue(
        answer.reason().contains("the best does so in " + answer.finish().onTimePercent() + "%"),
        answer.reason());
    assertEquals(
        List.of(25L, 50L),
        answer.confidence().plans().stream()
            .map(plan -> Math.round(plan.onTimePercent()))
            .toList());
    assertEquals(Status.INFEASIBLE, solve(one(mode(5, 10, 15, 20)).deadline(9), 10).status());
  }

  /** No draw exceeds 150%, so the plan for two thirds of the deadline is always on time. */
  @Test
  void certaintyCostsNoMoreThanTheWorstCaseNeeds() {
    Project chain =
        Project.of(
            IntStream.range(0, 5)
                .mapToObj(
                    j ->
                        new Activity(
                            "a" + j,
                            j == 0 ? List.of() : List.of("a" + (j - 1)),
                            IntStream.of(200, 180, 140, 20)
                                .mapToObj(
                                    days -> mode(days * 4L / 5, days, days * 3L / 2, 20_000 / days))
                                .toList()))
                .toList());
    Problem problem = Problem.of(chain, CostModel.NOMINAL);
    assertTrue(
        solve(problem.deadline(1050), 100)
                .objective()
                .compareTo(Enumeration.optimum(problem.deadline(700)))
            <= 0);
  }
}
