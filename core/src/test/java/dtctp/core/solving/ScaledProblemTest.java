package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.ScheduledActivity;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.testing.RandomProblems;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ScaledProblemTest {
  private static Problem drawn(int seed, CostModel model) {
    return seed % 2 == 0 ? RandomProblems.small(seed, model) : RandomProblems.linked(seed, model);
  }

  private static Problem of(CostModel model, Activity... activities) {
    return Problem.of(Project.of(List.of(activities)), model);
  }

  private static Activity activity(String id, String duration, String cost, String deviation) {
    return new Activity(
        id,
        List.of(),
        List.of(
            new Mode(new BigDecimal(duration), new BigDecimal(cost), new BigDecimal(deviation))));
  }

  @ParameterizedTest
  @EnumSource
  void wholeNumbersGiveTheCheckersTimesCriticalityAndCostOfTime(CostModel model) {
    for (int seed = 0; seed < 300; seed++) {
      Problem problem = drawn(seed, model);
      FlatProblem flat = new FlatProblem(problem);
      ScaledProblem scaled = flat.scaled;
      List<Integer> modes = RandomProblems.modes(new Random(seed), problem.project());
      Optional<Solution> checked = Checker.check(problem, modes);
      int[] choice = flat.toChoice(modes);
      CriticalPath path = new CriticalPath(flat);
      long makespan = path.forward(choice);
      path.backward(flat.deadline);
      String where = "seed " + seed;
      assertEquals(Checker.makespan(problem.project(), modes), scaled.toTime(makespan), where);
      assertEquals(checked.isPresent(), makespan <= flat.deadline && path.meetsDates(), where);
      assertEquals(
          problem.hasDueDateCost() || problem.indirectCost().signum() > 0,
          scaled.hasTimeCost(),
          where);
      checked.ifPresent(
          solution -> {
            assertEquals(
                scaled.toCost(solution.indirectCost().add(solution.dueDateCost())),
                scaled.timeCost(makespan),
                where);
            if (flat.usesCriticality()) {
              assertEquals(
                  solution.schedule().stream().filter(ScheduledActivity::critical).count(),
                  IntStream.range(0, flat.size)
                      .filter(j -> path.slack(j) <= flat.criticalSlack[choice[j]])
                      .count(),
                  where);
            }
          });
    }
  }

  /** A finer unit would give the same answers, and make every table of the solvers larger. */
  @Test
  void theUnitsAreTheLargestThatLoseNothing() {
    Activity first = activity("a", "1.5", "30", "5");
    Activity second = activity("b", "6", "45", "0");
    Function<Problem, String> units =
        problem -> new ScaledProblem(problem).timeUnit + " " + new ScaledProblem(problem).costUnit;
    Problem problem = of(CostModel.HAZIR2, first, second).deadline(7);
    assertEquals("1.5 15", units.apply(problem));
    assertEquals("1.5 5", units.apply(problem.gamma(1)));
    assertEquals("1.5 15", units.apply(problem.gamma(1).model(CostModel.NOMINAL)));
    assertEquals("0.5 15", units.apply(problem.model(CostModel.SLACK)));
    assertEquals("1.5 15", units.apply(problem.due(BigDecimal.ONE)));
    Function<Integer, Problem> dated =
        date ->
            problem.project(Project.of(List.of(first.withFinishBy(new BigDecimal(date)), second)));
    assertEquals("1.5 15", units.apply(dated.apply(7)));
    assertEquals("0.5 15", units.apply(dated.apply(3)));
    assertEquals("1.5 15", units.apply(dated.apply(3).model(CostModel.HAZIR1)));
    assertEquals("1 1", units.apply(of(CostModel.SLACK, activity("a", "0", "0", "0"))));
  }

  @Test
  void numbersThatCouldOverflowAreRefused() {
    Activity unit = activity("a", "1", "1", "0");
    BigDecimal huge = new BigDecimal("7e17");
    Problem problem = of(CostModel.HAZIR1, unit, activity("b", "2", "0", "0"));
    Activity lagging =
        activity("b", "1", "1", "0").withLinks(List.of(new Link("a", LinkType.SS, huge.negate())));
    Map<Problem, String> refusals =
        Map.of(
            of(CostModel.HAZIR1, unit, activity("b", "1", "7e17", "7e17")),
            "too large",
            problem.indirectCost(huge),
            "too large",
            problem.penalty(huge),
            "too large",
            problem.bonus(huge),
            "too large",
            problem.due(huge).penalty(BigDecimal.ONE),
            "too long",
            of(CostModel.HAZIR1, unit, lagging),
            "too long",
            of(CostModel.HAZIR1, unit.withStartAfter(huge)).deadline(1),
            "too long");
    refusals.forEach(
        (asked, cause) ->
            assertTrue(
                assertThrows(InputException.class, () -> new ScaledProblem(asked))
                    .getMessage()
                    .contains(cause)));
    assertEquals(1L << 50, new ScaledProblem(problem.deadline(1L << 50)).deadline);
  }

  @Test
  void flatModesAreShortestThenCheapestFirstAndReachTheSearchUnderTheirOwnNumbers() {
    Problem problem =
        of(
            CostModel.NOMINAL,
            new Activity(
                "a", List.of(), List.of(Mode.of(5, 1, 0), Mode.of(2, 9, 0), Mode.of(2, 4, 0))));
    FlatProblem flat = new FlatProblem(problem);
    Search search = new Search(problem, Limits.none());
    assertArrayEquals(new long[] {4, 9, 1}, flat.cost);
    assertEquals(Optional.empty(), flat.warmStart(search));
    flat.offer(search, flat.feasibleChoice(search).orElseThrow(), 4);
    assertEquals(List.of(3), search.result().solution().orElseThrow().modes());
    assertArrayEquals(flat.fastestChoice(), flat.warmStart(search).orElseThrow());
  }
}
