package dtctp.exact.internal.tree;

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
import dtctp.exact.internal.subsearch.Meter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Tag("slow")
class LinearProofTest {
  /** The incumbent is the dear one that a search starts from, so it hides no false bound. */
  @ParameterizedTest
  @EnumSource
  void haltsALittleBelowTheOptimum(CostModel model) {
    for (int seed = 0; seed < 4; seed++) {
      Problem problem = Tangles.problem(seed, model, 16, 40);
      ScaledProblem scaled = new ScaledProblem(problem);
      TimeNetwork network = new TimeNetwork(scaled, scaled.graph);
      Search search = new Search(problem, Limits.work(100_000));
      search.offer(scaled.toModes(scaled.feasibleChoice(search).orElseThrow()));
      LinearProof proof =
          new LinearProof(
              GridSteps.finestWindows(network),
              new Incumbent(search, network, false),
              new Meter(search));

      for (long before = proof.bound(); proof.advance(0); before = proof.bound()) {
        assertTrue(proof.bound() >= before, "seed " + seed);
      }

      Solution best =
          new ExactSolver(none -> {}).solve(problem, Limits.none()).solution().orElseThrow();
      double share =
          (double) network.ticks.toObjective(proof.bound())
              / (double) scaled.toCost(best.objective());
      assertTrue(0.93 < share && share <= 1, "seed " + seed + ": " + share);
    }
  }
}
