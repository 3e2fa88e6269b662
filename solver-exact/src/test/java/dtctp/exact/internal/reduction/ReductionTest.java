package dtctp.exact.internal.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.RandomProblems;
import dtctp.exact.ExactSolver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReductionTest {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 60);
  private static final Solver PROOF = new ExactSolver(search -> {});

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theSmallerProblemHasTheSameOptimum(boolean linked) {
    int reduced = 0;
    for (int seed = 0; seed < 3 * SEEDS; seed++) {
      Problem problem =
          linked
              ? RandomProblems.linked(seed, CostModel.NOMINAL)
              : RandomProblems.small(seed, CostModel.NOMINAL);
      Optional<Reduction> reduction = reduction(problem);
      if (reduction.isPresent()) {
        reduced++;
        BigDecimal optimum = Enumeration.optimum(problem);
        reduction
            .get()
            .solve(
                new Search(problem, Limits.none()),
                step -> assertEquals(optimum, Enumeration.optimum(step.problem())));
      }
    }
    assertTrue(reduced > (linked ? SEEDS / 4 : SEEDS), reduced + " were reduced");
  }

  @Test
  void aWarmStartArrivesNoDearer() {
    int arrived = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = RandomProblems.sized(seed, CostModel.NOMINAL, 12, 4);
      Search search = new Search(problem, Limits.none());
      Random random = new Random(seed);
      for (int trial = 0; trial < 20; trial++) {
        search.offer(RandomProblems.modes(random, problem.project()));
      }
      Optional<BigDecimal> warm = search.bestObjective();
      Optional<Reduction> reduction = reduction(problem);
      if (warm.isPresent() && reduction.isPresent()) {
        arrived++;
        reduction
            .get()
            .solve(
                search,
                step -> assertTrue(step.bestObjective().orElseThrow().compareTo(warm.get()) <= 0));
        assertEquals(search.bestObjective(), search.result().solution().map(s -> s.objective()));
      }
    }
    assertTrue(arrived > SEEDS / 3, arrived + " were tried");
  }

  @Test
  void aNestOfChainsAndForksBecomesOneBlock() {
    for (int seed = 0; seed < 5; seed++) {
      Problem problem = nest(seed, 24, 2);
      assertEquals(1, merged(problem).blocks.size());
      assertEquals(
          PROOF
              .solve(unmerged(problem), Limits.none())
              .bound()
              .map(b -> b.subtract(BigDecimal.ONE)),
          PROOF.solve(problem, Limits.none()).bound());
    }
  }

  @Test
  void aChainWithTooManyWaysForOneBlockIsMergedInParts() {
    Random random = new Random(1);
    List<Activity> activities = new ArrayList<>();
    List<String> last = List.of();
    while (activities.size() < 8) {
      last = grow(random, activities, last, 1, 10_000);
    }
    Problem problem =
        Problem.of(Project.of(activities), CostModel.NOMINAL).theta(new BigDecimal("0.4"));
    assertEquals(2, merged(problem).blocks.size());
    Result result = PROOF.solve(problem, Limits.none());
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(Optional.of(Enumeration.optimum(problem)), result.bound());
  }

  @Test
  void activitiesThatMayBeDisruptedStayApart() {
    Problem robust = nest(1, 10, 5).model(CostModel.HAZIR1);
    assertTrue(reduction(robust.gamma(0)).isPresent());
    assertTrue(reduction(robust.gamma(1)).isEmpty());
  }

  @Test
  void costsWhoseSumNoModeCanHoldAreStillProven() {
    List<Mode> modes = List.of(Mode.of(1, 900_000_000_000_000_000L, 0));
    Project chain =
        Project.of(
            List.of(new Activity("a", List.of(), modes), new Activity("b", List.of("a"), modes)));
    Result result = PROOF.solve(Problem.of(chain, CostModel.NOMINAL), Limits.none());
    assertEquals(Optional.of(new BigDecimal("1800000000000000000")), result.bound());
  }

  private static Optional<Reduction> reduction(Problem problem) {
    ScaledProblem scaled = new ScaledProblem(problem);
    return Reduction.of(scaled, ImpliedLinks.drop(scaled.graph));
  }

  private static SeriesParallel merged(Problem problem) {
    ScaledProblem scaled = new ScaledProblem(problem);
    return new SeriesParallel(scaled, ImpliedLinks.drop(scaled.graph));
  }

  /** Every deviation of a nest is 1, so this adds 1 to each objective and forbids all merges. */
  private static Problem unmerged(Problem nest) {
    return nest.model(CostModel.HAZIR1).gamma(1);
  }

  private static Problem nest(int seed, int size, int longest) {
    List<Activity> activities = new ArrayList<>();
    grow(new Random(seed), activities, List.of(), size, longest);
    return Problem.of(Project.of(activities), CostModel.NOMINAL).theta(new BigDecimal("0.4"));
  }

  /** Adds a series-parallel part after these predecessors, and returns its last activities. */
  private static List<String> grow(
      Random random, List<Activity> activities, List<String> after, int size, int longest) {
    if (size == 1) {
      List<Mode> modes = new ArrayList<>();
      for (int m = 0; m < 3; m++) {
        int duration = 1 + random.nextInt(longest);
        modes.add(Mode.of(duration, (longest - duration) * 10L + random.nextInt(10), 1));
      }
      String id = "a" + activities.size();
      activities.add(new Activity(id, after, modes));
      return List.of(id);
    }
    int first = 1 + random.nextInt(size - 1);
    List<String> ends = new ArrayList<>(grow(random, activities, after, first, longest));
    if (random.nextBoolean()) {
      return grow(random, activities, ends, size - first, longest);
    }
    ends.addAll(grow(random, activities, after, size - first, longest));
    return ends;
  }
}
