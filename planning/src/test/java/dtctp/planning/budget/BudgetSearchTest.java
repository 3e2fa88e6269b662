package dtctp.planning.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.planning.Answer;
import dtctp.planning.Session;
import dtctp.planning.plan.ProjectContext;
import dtctp.planning.presentation.AnswerText;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
      TreeSet<BigDecimal> budgets = new TreeSet<>(optima.values());
      rising += optima.lastEntry().getValue().compareTo(budgets.first());
      for (BigDecimal budget : budgets) {
        Map.Entry<BigDecimal, BigDecimal> first =
            optima.entrySet().stream()
                .filter(entry -> entry.getValue().compareTo(budget) <= 0)
                .findFirst()
                .orElseThrow();
        Answer answer = solve(problem, budget, new Enumeration());
        String where = "seed " + seed + ", budget " + budget;
        assertEquals(0, first.getKey().compareTo(answer.deadline()), where);
        assertEquals(first.getValue(), answer.objective(), where);
        assertEquals(Status.OPTIMAL, answer.status(), where);
      }
      Answer tooLittle =
          solve(problem, budgets.first().multiply(new BigDecimal("0.9999")), new Enumeration());
      assertEquals(Status.INFEASIBLE, tooLittle.status(), "seed " + seed);
      assertNull(tooLittle.deadline());
    }
    // The sample must hold curves on which bisection would go wrong.
    assertEquals(model.isMonotone(), rising == 0);
  }

  @Test
  void looksPastTheSlowestMakespan() {
    Answer answer = solve(ONE_ACTIVITY, BigDecimal.valueOf(100), new Enumeration());
    assertEquals(BigDecimal.valueOf(13), answer.deadline());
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
            false,
            List.of());
    assertTrue(
        AnswerText.of(answer, context).contains("earlier deadlines from 10 are not ruled out"));

    Problem alwaysPays = ONE_ACTIVITY.model(CostModel.HAZIR3);
    assertEquals(Status.UNKNOWN, solve(alwaysPays, BigDecimal.valueOf(104), UNPROVEN).status());
    assertEquals(Status.INFEASIBLE, solve(alwaysPays, BigDecimal.valueOf(99), UNPROVEN).status());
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
