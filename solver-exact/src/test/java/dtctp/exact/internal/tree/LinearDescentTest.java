package dtctp.exact.internal.tree;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Result;
import dtctp.core.curve.Curve;
import dtctp.core.testing.RandomCurves;
import dtctp.core.testing.RandomProblems;
import dtctp.exact.ExactSolver;
import dtctp.exact.internal.Tangles;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The curve holds only plans that are merely on time, so they hide no false bound. */
class LinearDescentTest {
  private static final long FIRST_SEED = Long.getLong("dtctp.firstSeed", 0);

  /** With little work, most bounds are those of a later deadline's flow. */
  @ParameterizedTest
  @EnumSource
  void noBoundPassesTheOptimum(CostModel model) {
    for (long seed = FIRST_SEED;
        seed < FIRST_SEED + Integer.getInteger("dtctp.seeds", 120) / 5;
        seed++) {
      Curve curve =
          RandomCurves.of(
              seed % 2 == 0
                  ? Tangles.problem(seed, model, 6, seed % 8 == 0 ? 9_000_000 : 25)
                  : RandomProblems.linked(seed, model, 5, 3));
      List<BigDecimal> optima = RandomCurves.optima(curve);
      curve.complete();
      for (long work : new long[] {20, 150, 1500}) {
        LinearDescent.evenly(RandomCurves.search(curve, Limits.work(work)));
      }
      for (int k = curve.firstPossible(); k <= curve.last; k++) {
        assertTrue(
            curve.answer(k).bound().compareTo(optima.get(k)) <= 0,
            "seed " + seed + " at " + curve.deadline(k));
      }
    }
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(names = {"NOMINAL", "HAZIR1", "SLACK"})
  void comesCloseToEveryOptimum(CostModel model) {
    Curve curve = RandomCurves.of(Tangles.problem(1, model, 14, 40));
    curve.complete();
    LinearDescent.evenly(RandomCurves.search(curve, Limits.work(3000)));
    for (int k = curve.firstPossible(); k <= curve.last; k++) {
      Result best = new ExactSolver(none -> {}).solve(curve.question(k), Limits.none());
      double share =
          curve.answer(k).bound().doubleValue() / best.bound().orElseThrow().doubleValue();
      assertTrue(0.9 < share && share <= 1, curve.deadline(k) + ": " + share);
    }
  }
}
