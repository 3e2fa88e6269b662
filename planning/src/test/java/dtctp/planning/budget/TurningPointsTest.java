package dtctp.planning.budget;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.planning.Answer;
import dtctp.planning.Deadlines;
import dtctp.planning.Session;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TurningPointsTest {
  @ParameterizedTest
  @EnumSource
  void noPlanChangesBetweenTwoOfThem(CostModel model) {
    long points = 0;
    long steps = 0;
    for (int seed = 0; seed < Integer.getInteger("turning.seeds", 30); seed++) {
      Random random = new Random(seed);
      Problem problem =
          withHundredths(
              seed % 2 == 0
                  ? RandomProblems.linked(seed, model, 5, 2)
                  : RandomProblems.sized(seed, model, 5, 2),
              random);
      Deadlines all = Deadlines.forBudget(problem);
      if (all.count() > 5000) {
        continue;
      }
      TurningPoints turning = new TurningPoints(problem, all);
      List<Integer> modes = RandomProblems.modes(random, problem.project());
      Optional<BigDecimal> before = Optional.empty();
      for (long step = 0; step < all.count(); step++) {
        BigDecimal deadline = all.get(step);
        Optional<BigDecimal> cost =
            Checker.check(problem.deadline(deadline), modes).map(Solution::objective);
        if (!cost.equals(before)) {
          assertEquals(deadline, turning.get(turning.indexOf(deadline)), "seed " + seed);
        }
        before = cost;
      }
      points += turning.count();
      steps += all.count();
    }
    assertTrue(2 * points < steps, points + " of " + steps);
  }

  /** A scan of every millionth would take days. */
  @Test
  void aBudgetIsProvenBesideADurationWithSixDecimals() {
    Activity first =
        new Activity(
            "a",
            List.of(),
            List.of(
                new Mode(
                    new BigDecimal("10.333333"), BigDecimal.valueOf(100), BigDecimal.valueOf(5))));
    Activity beside = new Activity("b", List.of(), List.of(Mode.of(1, 0, 2)));
    Problem problem = Problem.of(Project.of(List.of(first, beside)), CostModel.HAZIR3).gamma(1);
    AtomicInteger solves = new AtomicInteger();
    Solver counted =
        search -> {
          assertTrue(solves.incrementAndGet() < 500);
          new Enumeration().search(search);
        };
    Answer answer =
        BudgetSearch.solve(problem, BigDecimal.valueOf(104), new Session(counted, Limits.none()));
    assertEquals(Status.INFEASIBLE, answer.status());
  }

  private static Problem withHundredths(Problem problem, Random random) {
    List<Activity> activities = new ArrayList<>(problem.project().activities());
    int j = random.nextInt(activities.size());
    BigDecimal extra = BigDecimal.valueOf(1 + 2 * random.nextInt(49), 2);
    activities.set(
        j,
        activities
            .get(j)
            .withModes(
                activities.get(j).modes().stream()
                    .map(
                        mode -> new Mode(mode.duration().add(extra), mode.cost(), mode.deviation()))
                    .toList()));
    return problem.project(Project.of(activities));
  }
}
