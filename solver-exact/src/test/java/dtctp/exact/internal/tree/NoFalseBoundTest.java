package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.testing.Enumeration;
import dtctp.core.testing.ProvingContract;
import dtctp.core.testing.RandomCalendars;
import dtctp.core.testing.RandomProblems;
import dtctp.exact.ExactSolver;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.network.TimeNetwork;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * An optimal incumbent would hide a bound that is too high, so here the tree starts from a dearer
 * one and can reach the optimum only in a leaf. If it loses that leaf, the answer is wrong; if a
 * bound passes it, the search refuses the answer. scripts/fuzz-bounds runs this on further seeds.
 */
class NoFalseBoundTest {
  private static final long FIRST_SEED = Long.getLong("dtctp.firstSeed", 0);
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 120);

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theTreeReachesTheOptimumOnAnyGrid(CostModel model) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {
      assertTheTreeReachesTheOptimum(problem(seed, model), seed, Limits.none());
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource
  void theTreeReachesTheOptimumOnSeveralCalendars(CostModel model) {
    for (long seed = FIRST_SEED; seed < FIRST_SEED + SEEDS / 3; seed++) {
      assertTheTreeReachesTheOptimum(
          seed % 2 == 0
              ? RandomCalendars.sized(seed, model, 5, 1)
              : RandomCalendars.sized(seed, model, 10, 0.4),
          seed,
          Limits.none());
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTreeReachesTheOptimumOfAMiniature(CostModel model) {
    // Only in slack is so small a project split by scenario after its windows were narrowed.
    for (int seed = 0; seed < (model.stretches() ? 40 : 12); seed++) {
      assertTheTreeReachesTheOptimum(
          new Miniature(seed, model, 4).problem, seed, Limits.work(5000));
    }
  }

  /** Only {@code hazir3} may pass for {@code hazir1}, and only if every activity is disrupted. */
  @ParameterizedTest
  @EnumSource(names = {"HAZIR2", "HAZIR3"})
  void theSolverKeepsTheOptimumAtAnyGamma(CostModel model) {
    for (int seed = 0; seed < 16; seed++) {
      Problem problem = new Miniature(seed, model, 4).problem.gamma(1 + seed % 4);
      Result result = new ExactSolver(none -> {}).solve(problem, Limits.work(5000));
      assertEquals(Optional.of(Enumeration.optimum(problem)), result.bound(), "seed " + seed);
    }
  }

  private static void assertTheTreeReachesTheOptimum(Problem problem, long seed, Limits limits) {
    Random random = new Random(seed * 0x2545F4914F6CDD1DL);
    NavigableMap<BigDecimal, List<Integer>> choices = byObjective(problem);
    BigDecimal optimum = choices.firstKey();
    BigDecimal start = random.nextInt(4) == 0 ? choices.lastKey() : choices.higherKey(optimum);
    if (start != null) {
      Search search = new Search(problem, limits);
      search.offer(choices.get(start));
      ScaledProblem scaled = ScaledProblem.contracted(problem);
      TimeNetwork network = new TimeNetwork(scaled, ImpliedLinks.drop(scaled.graph));
      Settings settings = settings(random, network);
      String where = "seed %s, %s, %s".formatted(seed, problem, settings);
      Result result =
          assertDoesNotThrow(
              () -> search.run(own -> new Proof(own, network, none -> {}).run(settings)), where);
      assertEquals(optimum, result.solution().orElseThrow().objective(), where);
      assertEquals(Status.OPTIMAL, result.status(), where);
    }
  }

  /** These include zero durations, epsilon 0 and 1.5, indirect costs, and times in the millions. */
  private static Problem problem(long seed, CostModel model) {
    return switch ((int) (seed % 8)) {
      case 0, 1 -> RandomProblems.sized(seed, model, 7, 3);
      case 2 -> Tangles.problem(seed, model, 6, 25);
      case 3 -> Tangles.problem(seed, model, 5, 9_000_000);
      case 4 -> ProvingContract.withMoreDigits((int) seed, model, seed % 3 == 0 ? 6 : 0, 9);
      default -> RandomProblems.linked(seed, model, 4 + (int) (seed % 3), 3);
    };
  }

  /**
   * Cuts on cycles, coarse grids, a change of grid and a lack of memory are what a large project
   * meets.
   */
  private static Settings settings(Random random, TimeNetwork network) {
    long finest = 1 + network.deadline / (random.nextBoolean() ? 200 : 3 + random.nextInt(30));
    List<Long> steps = random.nextBoolean() ? List.of(finest) : List.of(3 * finest + 1, finest);
    // With calendars the tree refines its grid as far as memory allows, and minutes are slow.
    long ample = network.problem.graph.hasCalendars() ? 1 << 17 : 1 << 26;
    long bytes = random.nextInt(4) == 0 ? 10_000 : ample;
    return new Settings(steps, false, random.nextInt(4) > 0, bytes);
  }

  private static NavigableMap<BigDecimal, List<Integer>> byObjective(Problem problem) {
    TreeMap<BigDecimal, List<Integer>> choices = new TreeMap<>();
    int size = problem.project().size();
    List<Integer> modes = new ArrayList<>(Collections.nCopies(size, 1));
    for (int j = 0; j < size; ) {
      Checker.check(problem, modes)
          .map(Solution::objective)
          .ifPresent(objective -> choices.putIfAbsent(objective, List.copyOf(modes)));
      for (j = 0; j < size; j++) {
        modes.set(j, modes.get(j) % problem.project().activities().get(j).modes().size() + 1);
        if (modes.get(j) > 1) {
          break;
        }
      }
    }
    return choices;
  }
}
