package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.ExactSolver;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The incumbent is the dear one that a search starts from, so it hides no false bound. */
@Tag("slow")
class LinearProofTest {
  @ParameterizedTest
  @EnumSource
  void haltsALittleBelowTheOptimum(CostModel model) {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = Tangles.problem(seed, model, 16, 40);
      List<Long> bounds = bounds(problem, 1);

      assertEquals(bounds.stream().sorted().toList(), bounds, "seed " + seed);
      double share = (double) bounds.get(bounds.size() - 1) / (double) optimum(problem);
      assertTrue(0.93 < share && share <= 1, "seed " + seed + ": " + share);
    }
  }

  /** In this model it loses nothing but by blending modes. */
  @Test
  void splitsOfModesLeadToTheOptimumOfNominal() {
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = Tangles.problem(seed, CostModel.NOMINAL, 24, 40);
      List<Long> bounds = bounds(problem, 1);
      long optimum = optimum(problem);
      long last = bounds.get(bounds.size() - 1);
      assertTrue(0.999 * optimum <= last && last <= optimum, seed + ": " + last + " of " + optimum);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HAZIR1", "SLACK"})
  void furtherThreadsChangeNoBound(CostModel model) {
    Problem problem = Tangles.problem(1, model, 30, 40);
    assertEquals(bounds(problem, 1), bounds(problem, 3));
  }

  private static long optimum(Problem problem) {
    Solution best =
        new ExactSolver(none -> {}).solve(problem, Limits.none()).solution().orElseThrow();
    return new ScaledProblem(problem).toCost(best.objective());
  }

  /** After each step, until it halts. */
  private static List<Long> bounds(Problem problem, int threads) {
    ScaledProblem scaled = new ScaledProblem(problem);
    TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
    Search search = new Search(problem, Limits.work(100_000));
    search.offer(scaled.toModes(scaled.feasibleChoice(search).orElseThrow()));
    Windows windows = GridSteps.finestWindows(network);
    Incumbent incumbent = new Incumbent(search, network, false);
    List<Long> bounds = new ArrayList<>();
    try (LinearProof proof = new LinearProof(windows, incumbent, new Meter(search), 0, threads)) {
      do {
        bounds.add(network.ticks.toObjective(proof.bound()));
      } while (proof.advance(0));
    }
    return bounds;
  }
}
