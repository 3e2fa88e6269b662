package dtctp.exact.internal.timeindexed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.internal.ScaledProblem;
import dtctp.core.testing.Enumeration;
import dtctp.exact.internal.timeindexed.Subproblem.Position;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The solver caps its bound at its best cost, which would hide a bound that is too high. */
class CertifierTest {
  private static final int SEEDS = Integer.getInteger("dtctp.seeds", 12);
  private static final long[] STEPS = {1, 2, 7, 30};

  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1", "HAZIR2"})
  void neitherBoundsNorTollsNorRemovalsLoseTheOptimum(CostModel model) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Tangles.problem(seed, model, 7, 25);
      Search search = new Search(problem, Limits.none());
      // Enumeration may settle a tie with a dominated mode, whose threshold need not be kept.
      search.run(new MonotoneProof(unused -> {}));
      assertEquals(Enumeration.optimum(problem), search.bestObjective().orElseThrow());
      Options options = new Options(new ScaledProblem(problem));
      Incumbent optimum = new Incumbent(search, options);
      for (long step : STEPS) {
        Sweep sweep =
            new Sweep(new Grid(options, step), new Meter(new Search(problem, Limits.none())));
        check(sweep, optimum, new Random(seed), "seed %s, step %s".formatted(seed, step));
      }
    }
  }

  private static void check(Sweep sweep, Incumbent optimum, Random random, String name) {
    Certifier certifier = new Certifier(sweep);
    Thresholds thresholds = new Thresholds(sweep.grid.options);
    int own = thresholds.nearest(optimum.threshold());
    int last = thresholds.values.length - 1;
    Anchor[] anchors = {
      anchor(sweep, thresholds.values[0], random),
      anchor(sweep, thresholds.values[own], random),
      anchor(sweep, thresholds.values[last], random)
    };
    for (int stage = 0; stage < 4; stage++) {
      for (Anchor anchor : anchors) {
        anchor.improve(new Ascent(sweep), certifier);
        thresholds.raise(0, last, anchors[0].toll(), anchor.toll());
      }
      assertTrue(thresholds.leastObjective(own) <= optimum.objective(), name);
      assertTrue(anchors[1].problem.leastObjective() <= optimum.objective(), name);
    }
    Subproblem node = anchors[1].problem.copy();
    for (int round = 0; round < 3; round++) {
      assertTrue(certifier.narrow(node, node.ceiling(optimum.objective() + 1)), name);
    }
    assertFalse(certifier.narrow(node, node.bound - 1), name);
  }

  /** Starts from noise, since the claim is that any position gives a valid bound. */
  private static Anchor anchor(Sweep sweep, long threshold, Random random) {
    Grid grid = sweep.grid;
    Windows windows = new Windows(grid);
    long noise = grid.ticks.of(20);
    Messages messages = new Messages(windows, false);
    Arrays.setAll(messages.values, k -> random.nextLong(-noise, noise));
    long[] rates = random.longs((long) grid.options.count * grid.lanes, -noise, noise).toArray();
    return new Anchor(threshold, windows, new Position(messages, rates), grid.ticks.near(1));
  }
}
