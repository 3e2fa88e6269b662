package dtctp.exact.internal.timeindexed;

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
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.core.testing.SolverContract;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MonotoneProofTest extends SolverContract {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 8);

  /** Without a heuristic, the proof has to find each optimum itself. */
  @Override
  protected Solver solver() {
    return new MonotoneProof(search -> {});
  }

  @Override
  protected Limits enough() {
    return Limits.work(2_000_000);
  }

  @Override
  protected boolean proves() {
    return true;
  }

  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1", "HAZIR2"})
  void equalsEnumerationOnTangledProjects(CostModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tangles.problem(seed, model, 9, 12);
      assertProves(Enumeration.optimum(problem), problem, seed);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1", "HAZIR2"})
  void provesProjectsWhoseTimesAreFarTooManyForAGrid(CostModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tangles.problem(seed, model, 7, 1_000_000_000);
      assertProves(Enumeration.optimum(problem), problem, seed);
    }
  }

  @Test
  void provesProjectsWhoseCostsAreFinerThanATick() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem small = Tangles.problem(seed, CostModel.HAZIR1, 7, 12);
      List<Activity> activities =
          small.project().activities().stream().map(MonotoneProofTest::dearer).toList();
      Problem problem =
          Problem.of(Project.of(activities), small.model()).deadline(small.deadline()).gamma(2);
      assertProves(Enumeration.optimum(problem), problem, seed);
    }
  }

  @Test
  void takesCheaperChoicesFromTheHeuristicWhileTheGapIsOpen() {
    Problem problem = Tangles.problem(1, CostModel.HAZIR1, 400, 100);
    AtomicInteger calls = new AtomicInteger();
    Solver heuristic =
        search -> {
          calls.incrementAndGet();
          assertTrue(search.bestModes().isPresent(), "it starts from the best choice");
          search.spend(search.limits().work());
        };
    Result result = new MonotoneProof(heuristic).solve(problem, Limits.work(600));
    assertTrue(calls.get() > 0);
    assertEquals(600, result.work());
  }

  @Test
  void boundsAProjectEvenWithTooLittleWorkForOnePass() {
    Problem problem = RandomProblems.sized(2, CostModel.NOMINAL, 50, 4);
    BigDecimal cheapest =
        problem.project().activities().stream()
            .map(a -> a.modes().stream().map(Mode::cost).min(BigDecimal::compareTo).orElseThrow())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Result result = solver().solve(problem, Limits.work(1));
    assertEquals(0, cheapest.compareTo(result.bound().orElseThrow()));
  }

  @Test
  void boundsAProjectInMinutesNearlyAsWellAsInDays() {
    Problem days = Tangles.problem(4, CostModel.HAZIR1, 100, 30);
    List<Activity> activities =
        days.project().activities().stream().map(MonotoneProofTest::inMinutes).toList();
    // No path has 30 activities, so the odd minutes never add up to a day: the optima are equal.
    Problem minutes =
        Problem.of(Project.of(activities), days.model())
            .deadline(days.deadline().longValue() * 1440 + 1439)
            .gamma(days.gamma());
    Result exact = solver().solve(days, enough());
    BigDecimal optimum = exact.solution().orElseThrow().objective();
    BigDecimal bound = solver().solve(minutes, Limits.work(300)).bound().orElseThrow();
    assertTrue(bound.compareTo(optimum) <= 0, bound + " against " + optimum);
    assertTrue(bound.doubleValue() > 0.97 * optimum.doubleValue(), bound + " against " + optimum);
  }

  private static Activity inMinutes(Activity activity) {
    List<Mode> modes =
        activity.modes().stream()
            .map(
                m ->
                    new Mode(
                        BigDecimal.valueOf(
                            m.duration().longValue() * 1440 + m.cost().longValue() % 47),
                        m.cost(),
                        m.deviation()))
            .toList();
    return new Activity(activity.id(), activity.predecessors(), modes);
  }

  private void assertProves(BigDecimal optimum, Problem problem, int seed) {
    Result result = solver().solve(problem, enough());
    assertEquals(optimum, result.solution().orElseThrow().objective(), "seed " + seed);
    assertEquals(Status.OPTIMAL, result.status(), "seed " + seed);
  }

  private static Activity dearer(Activity activity) {
    List<Mode> modes =
        activity.modes().stream()
            .map(
                m ->
                    new Mode(
                        m.duration(),
                        m.cost().movePointRight(12).add(m.duration()),
                        m.deviation().movePointRight(12)))
            .toList();
    return new Activity(activity.id(), activity.predecessors(), modes);
  }
}
