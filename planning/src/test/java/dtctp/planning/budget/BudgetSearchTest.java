package dtctp.planning.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Link;
import dtctp.core.LinkType;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.calendar.ProjectCalendars;
import dtctp.core.calendar.WorkCalendar;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.instances.planner.ProjectContext;
import dtctp.planning.Answer;
import dtctp.planning.Deadlines;
import dtctp.planning.House;
import dtctp.planning.Session;
import dtctp.planning.presentation.AnswerText;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class BudgetSearchTest {
  private static final Solver UNPROVEN =
      search -> {
        Search step = search.step(search.problem(), Limits.none());
        new Enumeration().search(step);
        search.offer(step.bestModes().orElseThrow());
      };

  /** Ten days at 100, or 105 when critical: up to a slack of 2.5. */
  private static final Problem ONE_ACTIVITY =
      Problem.of(
              Project.of(List.of(new Activity("a", List.of(), List.of(Mode.of(10, 100, 5))))),
              CostModel.HAZIR2)
          .gamma(1);

  @ParameterizedTest
  @EnumSource
  void findsTheFirstDeadlineOfAFullScan(CostModel model) {
    int rising = 0;
    for (int seed = 0; seed < 20; seed++) {
      Problem problem = RandomProblems.sized(seed, model, 4, 3);
      NavigableMap<BigDecimal, BigDecimal> optima = fullScan(problem);
      rising += optima.lastEntry().getValue().compareTo(Collections.min(optima.values()));
      assertAnswersEveryBudget(problem, optima, "seed " + seed);
    }
    // The sample must hold curves on which bisection would go wrong.
    assertEquals(model.isMonotone(), rising == 0);
  }

  /** Here the shortest modes need not be fastest, a date can forbid modes, and a bonus pays. */
  @ParameterizedTest
  @EnumSource
  void withTypedLinksAndDatesItEqualsAFullScan(CostModel model) {
    int negative = 0;
    for (int seed = 0; seed < 40; seed++) {
      Problem problem = RandomProblems.linked(seed, model, 4, 3);
      Deadlines range = Deadlines.forBudget(problem);
      if (range.count() > 60) {
        continue;
      }
      NavigableMap<BigDecimal, BigDecimal> optima = new TreeMap<>();
      BigDecimal end = range.last().add(range.step().multiply(BigDecimal.valueOf(20)));
      for (BigDecimal d = range.first().subtract(BigDecimal.ONE).max(BigDecimal.ZERO);
          d.compareTo(end) <= 0;
          d = d.add(range.step())) {
        BigDecimal deadline = d;
        new Enumeration()
            .solve(problem.deadline(d), Limits.none())
            .solution()
            .ifPresent(plan -> optima.put(deadline, plan.objective()));
      }
      assertAnswersEveryBudget(problem, optima, "seed " + seed);
      negative += Collections.min(optima.values()).signum() < 0 ? 1 : 0;
    }
    assertTrue(negative > 0, "the sample must hold a negative budget");
  }

  /** A later deadline never costs more in these, so the minute before proves the answer. */
  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1", "HAZIR2"})
  void onSeveralCalendarsTheMinuteBeforeIsOverTheBudget(CostModel model) {
    for (int seed = 0; seed < 15; seed++) {
      Problem problem = RandomCalendars.sized(seed, model, 4, 1);
      BigDecimal budget = Enumeration.optimum(problem);
      if (problem.project().hasCalendars()) {
        Answer answer = solve(problem, budget, new Enumeration());
        assertEquals(Status.OPTIMAL, answer.status(), "seed " + seed);
        assertTrue(answer.objective().compareTo(budget) <= 0, "seed " + seed);
        WorkCalendar main = ProjectCalendars.of(problem.project().activities()).orElseThrow().main;
        long minute = main.minutesWithin(answer.deadline());
        assertTrue(
            minute == 0
                || new Enumeration()
                        .solve(problem.deadline(main.days((double) (minute - 1))), Limits.none())
                        .solution()
                        .stream()
                        .allMatch(plan -> plan.objective().compareTo(budget) > 0),
            "seed " + seed);
      }
    }
  }

  /** The shortest modes take 15 and the longest 14, but mixed ones from 10 to 19. */
  @Test
  void looksOnBothSidesOfTheShortestAndTheLongestModes() {
    Problem problem =
        Problem.of(
            Project.of(
                List.of(
                    new Activity(
                        "dig", List.of(), List.of(Mode.of(10, 500, 0), Mode.of(8, 700, 0))),
                    new Activity("pipe", List.of(), List.of(Mode.of(8, 400, 0), Mode.of(3, 300, 0)))
                        .withLinks(List.of(new Link("dig", LinkType.FF, BigDecimal.ONE))),
                    new Activity("fill", List.of(), List.of(Mode.of(9, 100, 0), Mode.of(7, 200, 0)))
                        .withLinks(List.of(new Link("pipe", LinkType.SS, BigDecimal.valueOf(2)))))),
            CostModel.NOMINAL);
    assertEquals(
        10, solve(problem, BigDecimal.valueOf(1300), new Enumeration()).deadline().intValue());
    assertEquals(
        19, solve(problem, BigDecimal.valueOf(900), new Enumeration()).deadline().intValue());
    assertEquals(
        BigDecimal.TEN, Deadlines.forCurve(problem.project(), null, null, BigDecimal.ONE).first());
  }

  /** Only the solver's method for curves proves anything here. */
  @ParameterizedTest
  @EnumSource
  void underATimeLimitACurveRulesDeadlinesOut(CostModel model) {
    CurveSolver provesCurves =
        new CurveSolver() {
          @Override
          public void search(Search search) {
            UNPROVEN.search(search);
          }

          @Override
          public void searchCurve(CurveSearch search) {
            CurveSolver.run(new Enumeration(), search);
          }
        };
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomProblems.sized(seed, model, 4, 3);
      BigDecimal budget = Enumeration.optimum(problem);
      BigDecimal earliest = solve(problem, budget, new Enumeration()).deadline();
      Answer answer =
          BudgetSearch.solve(problem, budget, new Session(provesCurves, Limits.seconds(3600)));
      assertEquals(earliest, answer.deadline(), "seed " + seed);
      assertEquals(earliest, answer.budget().deadlineBound(), "seed " + seed);
    }
  }

  @Test
  void looksPastTheSlowestMakespan() {
    Answer answer = solve(ONE_ACTIVITY, BigDecimal.valueOf(100), new Enumeration());
    assertEquals(BigDecimal.valueOf(13), answer.deadline());
  }

  /** The first activity absorbs until a date ends its stretch, and only then is the last spared. */
  @ParameterizedTest
  @CsvSource({"FS, 0", "FS, -100", "SS, 0"})
  void looksPastAStretchThatADateEnds(LinkType type, BigDecimal lag) {
    Activity absorber = new Activity("a", List.of(), List.of(Mode.of(30, 100, 0)));
    Activity dated =
        new Activity("b", List.of(), List.of(Mode.of(1, 100, 0)))
            .withLinks(List.of(new Link("a", type, lag)))
            .withFinishBy(BigDecimal.valueOf(200));
    Activity last = new Activity("c", List.of("a"), List.of(Mode.of(1, 100, 5)));
    Problem problem =
        Problem.of(Project.of(List.of(absorber, dated, last)), CostModel.SLACK)
            .gamma(3)
            .epsilon(BigDecimal.ZERO);
    int first =
        IntStream.iterate(31, d -> d + 1)
            .limit(400)
            .filter(d -> Enumeration.optimum(problem.deadline(d)).intValue() == 300)
            .findFirst()
            .orElseThrow();
    assertTrue(first > 200, "at " + first);
    assertEquals(
        first, solve(problem, BigDecimal.valueOf(300), new Enumeration()).deadline().intValue());
  }

  @ParameterizedTest
  @EnumSource
  void theLeastCostIsCalledSoOnlyAfterAProof(CostModel model) {
    Problem problem = ONE_ACTIVITY.model(model);
    BigDecimal budget = BigDecimal.valueOf(99);
    assertTrue(solve(problem, budget, UNPROVEN).reason().contains("the cheapest plan found costs"));
    assertTrue(solve(problem, budget, new Enumeration()).reason().contains("the least cost is"));
  }

  @Test
  void aPlanThatTurnsUpWhileARefusalIsExplainedIsTheAnswer() {
    Solver late =
        search -> {
          if (search.limits().target().isEmpty()) {
            UNPROVEN.search(search);
          }
        };
    Answer answer = solve(ONE_ACTIVITY, BigDecimal.valueOf(100), late);
    assertEquals(Status.FEASIBLE, answer.status());
    assertEquals(BigDecimal.valueOf(100), answer.objective());
  }

  @Test
  void claimsNothingThatTheSolverDidNotProve() {
    Solver provesOnlyTheAnswer =
        search ->
            (search.problem().deadline().intValue() == 13 ? new Enumeration() : UNPROVEN)
                .search(search);
    Answer answer = solve(ONE_ACTIVITY, BigDecimal.valueOf(100), provesOnlyTheAnswer);
    assertEquals(Status.FEASIBLE, answer.status());
    ProjectContext context =
        new ProjectContext(
            "",
            "",
            null,
            ONE_ACTIVITY.project().activities().get(0).modes(),
            Map.of(),
            Set.of(),
            List.of(),
            Map.of(),
            null,
            false,
            List.of());
    assertTrue(
        AnswerText.of(answer, context).contains("earlier deadlines from 10 are not ruled out"));

    Problem alwaysPays = ONE_ACTIVITY.model(CostModel.HAZIR3);
    assertEquals(Status.UNKNOWN, solve(alwaysPays, BigDecimal.valueOf(104), UNPROVEN).status());
    assertEquals(Status.INFEASIBLE, solve(alwaysPays, BigDecimal.valueOf(99), UNPROVEN).status());
    String reason = solve(alwaysPays, BigDecimal.valueOf(99), provesOnlyTheAnswer).reason();
    assertTrue(reason.contains("the cheapest plan found costs 105"), reason);
  }

  /** The walls stop being critical at a slack of 2, and the digging at 1. */
  @Test
  void givenModesGetTheEarliestDeadlineAtWhichTheyAreWithinTheBudget() {
    Problem problem = House.NOMINAL.model(CostModel.HAZIR2).gamma(2);
    List<Integer> modes = List.of(2, 1, 1, 1);
    assertEquals(
        List.of(8, 9, 10),
        Stream.of(1420, 1419, 1409)
            .map(
                budget ->
                    BudgetSearch.forModes(problem, BigDecimal.valueOf(budget), modes)
                        .deadline()
                        .intValue())
            .toList());

    Answer refused = BudgetSearch.forModes(problem, BigDecimal.valueOf(1359), modes);
    assertEquals(Status.INFEASIBLE, refused.status());
    assertEquals(
        "these modes cost more than 1359 at every deadline; their least cost is 1360",
        refused.reason());
  }

  /** Each optimum as a budget, and a budget just below the least. */
  private static void assertAnswersEveryBudget(
      Problem problem, NavigableMap<BigDecimal, BigDecimal> optima, String where) {
    TreeSet<BigDecimal> budgets = new TreeSet<>(optima.values());
    for (BigDecimal budget : budgets) {
      Map.Entry<BigDecimal, BigDecimal> first =
          optima.entrySet().stream()
              .filter(entry -> entry.getValue().compareTo(budget) <= 0)
              .findFirst()
              .orElseThrow();
      Answer answer = solve(problem, budget, new Enumeration());
      assertEquals(0, first.getKey().compareTo(answer.deadline()), where + ", budget " + budget);
      assertEquals(first.getValue(), answer.objective(), where);
      assertEquals(Status.OPTIMAL, answer.status(), where);
    }
    BigDecimal least = budgets.first();
    if (least.signum() != 0) {
      Answer refused =
          solve(problem, least.subtract(least.abs().movePointLeft(4)), new Enumeration());
      assertEquals(Status.INFEASIBLE, refused.status(), where);
      assertNull(refused.deadline());
      assertEquals(least, refused.budget().leastCost(), where);
      assertTrue(refused.reason().contains("the least cost is " + least.toPlainString()), where);
    }
  }

  /** Goes well past the deadline at which the search stops looking. */
  private static NavigableMap<BigDecimal, BigDecimal> fullScan(Problem problem) {
    Project project = problem.project();
    boolean whole =
        project.activities().stream()
            .flatMap(activity -> activity.modes().stream())
            .allMatch(mode -> mode.duration().scale() == 0);
    BigDecimal step = new BigDecimal(whole ? "1" : "0.1");
    BigDecimal end = project.slowestMakespan().multiply(BigDecimal.valueOf(3)).add(step);
    NavigableMap<BigDecimal, BigDecimal> optima = new TreeMap<>();
    for (BigDecimal d = project.fastestMakespan(); d.compareTo(end) <= 0; d = d.add(step)) {
      optima.put(d, Enumeration.optimum(problem.deadline(d)));
    }
    return optima;
  }

  private static Answer solve(Problem problem, BigDecimal budget, Solver solver) {
    return BudgetSearch.solve(problem, budget, new Session(solver, Limits.none()));
  }
}
