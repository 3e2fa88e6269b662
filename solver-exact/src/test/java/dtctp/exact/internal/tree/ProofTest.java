package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.testing.Enumeration;
import dtctp.exact.ExactSolver;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Tangles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class ProofTest {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 8);

  /** Without a heuristic, the proof has to find each optimum itself. */
  private static Solver solver() {
    return new ExactSolver(search -> {});
  }

  private static Limits enough() {
    return Limits.work(2_000_000);
  }

  @ParameterizedTest
  @EnumSource
  void equalsEnumerationOnTangledProjects(CostModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tangles.problem(seed, model, 9, 12);
      assertProves(Enumeration.optimum(problem), problem, seed);
    }
  }

  @ParameterizedTest
  @EnumSource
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
          small.project().activities().stream().map(ProofTest::dearer).toList();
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
    Result result = new ExactSolver(heuristic).solve(problem, Limits.work(600));
    assertTrue(calls.get() > 1, "once for the warm start, and again later");
    assertEquals(600, result.work());
  }

  @Test
  void boundsAProjectEvenWithTooLittleWorkForOnePass() {
    Problem problem = Tangles.problem(3, CostModel.NOMINAL, 50, 12);
    BigDecimal cheapest =
        problem.project().activities().stream()
            .map(a -> a.modes().stream().map(Mode::cost).min(BigDecimal::compareTo).orElseThrow())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    Result result = solver().solve(problem, Limits.work(1));
    BigDecimal quickest = problem.indirectCost().multiply(problem.project().fastestMakespan());
    assertEquals(0, cheapest.add(quickest).compareTo(result.bound().orElseThrow()));
  }

  @Test
  void boundsAProjectInMinutesNearlyAsWellAsInDays() {
    Problem days = Tangles.problem(4, CostModel.HAZIR1, 100, 30);
    List<Activity> activities =
        days.project().activities().stream().map(ProofTest::inMinutes).toList();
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

  /** The search keeps the best offer anyway, so its result would not show that it was passed on. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR1", "HAZIR3", "SLACK"})
  void theHeuristicStartsFromTheWarmStart(CostModel model) {
    Problem problem = Tangles.problem(1, model, 12, 20);
    List<Integer> optimal = solver().solve(problem, enough()).solution().orElseThrow().modes();
    Search search = new Search(problem, Limits.work(50));
    search.offer(optimal);
    List<List<Integer>> starts = new ArrayList<>();
    search.run(new ExactSolver(step -> starts.add(step.bestModes().orElseThrow())));
    assertEquals(optimal, starts.get(0));
  }

  /** Each limit ends another step, and some the very one that completes a proof. */
  @ParameterizedTest
  @EnumSource
  void anyWorkLimitEndsWithAValidBound(CostModel model) {
    for (int seed = 0; seed < 12; seed++) {
      Miniature miniature = new Miniature(seed, model, 4);
      BigDecimal optimum = Enumeration.optimum(miniature.problem);
      Settings settings = new Settings(List.of(), true, seed % 4 > 0, 1 << 26);
      for (int work = 1; work <= 40; work++) {
        Search search = new Search(miniature.problem, Limits.work(work));
        search.offer(
            miniature.scaled.toModes(miniature.scaled.feasibleChoice(search).orElseThrow()));
        BigDecimal bound =
            search
                .run(own -> new Proof(own, miniature.network, none -> {}).run(settings))
                .bound()
                .orElseThrow();
        assertTrue(bound.compareTo(optimum) <= 0, "seed " + seed + ", work " + work);
      }
    }
  }

  /** The windows are wide enough here for the threads to share each pass. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR1", "SLACK"})
  void theBoundDoesNotDependOnTheNumberOfThreads(CostModel model) {
    Problem problem = Tangles.problem(2, model, 60, 400);
    Result one = solver().solve(problem, Limits.work(400));
    Result three = solver().solve(problem, Limits.work(400).withThreads(3));
    assertEquals(
        one.trace().stream().map(Progress::bound).toList(),
        three.trace().stream().map(Progress::bound).toList());
  }

  /** A bound for {@code hazir2} holds for these two as well, but theirs must be far better. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR3", "SLACK"})
  void boundsAProjectOfAHundredActivitiesAtALargeGamma(CostModel model) {
    Problem problem = Tangles.problem(1, model, 100, 20).gamma(75);
    Limits limits = Limits.work(600);
    Result result = solver().solve(problem, limits);
    BigDecimal hazir2 =
        solver()
            .solve(problem.model(CostModel.HAZIR2), limits)
            .solution()
            .orElseThrow()
            .objective();
    assertTrue(
        result.bound().orElseThrow().doubleValue() > 1.05 * hazir2.doubleValue(),
        result + " against " + hazir2);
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
