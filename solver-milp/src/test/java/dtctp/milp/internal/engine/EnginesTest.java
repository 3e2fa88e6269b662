package dtctp.milp.internal.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.testing.RandomProblems;
import dtctp.milp.internal.linear.BigM;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random programmes over a few binaries, whose optimum is found by trying them all. */
class EnginesTest {
  private static final int BINARIES = 6;
  private static final int MOST = 30;

  private static long value(long[] weights, int bits) {
    return IntStream.range(0, BINARIES).mapToLong(k -> weights[k] * (bits >> k & 1)).sum();
  }

  /** A row that holds on a condition, a conjunction, and a maximum that it pays to overstate. */
  private static long draw(LinearModel model, Random random) {
    Literal[] x = new Literal[BINARIES];
    Arrays.setAll(x, k -> model.binary("x" + k, false));
    long[] costs = random.longs(BINARIES, -9, 10).toArray();
    long[][] rows =
        Stream.generate(() -> random.longs(BINARIES, -4, 5).toArray())
            .limit(4)
            .toArray(long[][]::new);
    long side = random.nextInt(6);
    model.atLeast(Sum.weighted(rows[0], x), Sum.constant(side), x[0], x[1].not());
    model.atLeast(Sum.weighted(rows[1], x), Sum.constant(side - 1));
    Sum largest =
        model.maximum(
            "m",
            MOST,
            List.of(Sum.weighted(rows[2], x), Sum.weighted(rows[3], x).plus(1), Sum.ZERO));
    long gain = random.nextInt(7) - 3L;
    model.charge(
        Sum.weighted(costs, x)
            .minus(largest.times(gain))
            .plus(model.and("both", x[2], x[3]).sum().times(2 * gain)));
    return IntStream.range(0, 1 << BINARIES)
        .filter(
            bits ->
                value(rows[1], bits) >= side - 1
                    && ((bits & 3) != 1 || value(rows[0], bits) >= side))
        .mapToLong(
            bits ->
                value(costs, bits)
                    - gain * Math.max(0, Math.max(value(rows[2], bits), value(rows[3], bits) + 1))
                    + ((bits & 12) == 12 ? 2 * gain : 0))
        .min()
        .orElse(Engine.INFEASIBLE);
  }

  private static Search search() {
    return new Search(RandomProblems.small(0, CostModel.NOMINAL), Limits.none());
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anEngineEndsAtTheOptimumAndNeverReportsMore(boolean scip) {
    for (int seed = 0; seed < 60; seed++) {
      LinearModel model = new LinearModel();
      long optimum = draw(model, new Random(seed));
      HeardBounds bounds = new HeardBounds();
      assertTrue(
          (scip ? new Scip(Map.of()) : new CpSat(Map.of())).solve(model, false, search(), bounds));
      assertEquals(optimum, Collections.max(bounds.all), "seed " + seed);
    }
  }

  @Test
  void theSafeBoundIsTheRelaxationsValueRoundedUp() {
    for (int seed = 0; seed < 100; seed++) {
      LinearModel model = new LinearModel();
      long optimum = draw(model, new Random(seed));
      LinearModel linear = BigM.linearised(model);
      try (Glop relaxation = new Glop(linear)) {
        if (relaxation.solve(search())) {
          long[] costs = linear.unitCosts();
          double value =
              IntStream.range(0, costs.length)
                  .mapToDouble(v -> (double) costs[v] * relaxation.value(v))
                  .sum();
          assertEquals((long) Math.ceil(value - 1e-6), relaxation.bound(), "seed " + seed);
          assertTrue(relaxation.bound() <= optimum, "seed " + seed);
        } else {
          assertEquals(Engine.INFEASIBLE, optimum, "seed " + seed);
        }
      }
    }
  }

  /** Least -5a - 2b with a + b = 10 and a at most 7: a bound binds, and a price is negative. */
  @Test
  void theSafeBoundKeepsTheModelsOwnCostsAndLimitsAndSeesNewRows() {
    LinearModel model = new LinearModel();
    Sum a = model.amount("a", 7, 0);
    Sum b = model.amount("b", 20, 10);
    model.equal(a.plus(b), Sum.constant(10));
    model.charge(a.times(-5).plus(b.times(-2)));
    try (Glop relaxation = new Glop(model)) {
      assertTrue(relaxation.solve(search()));
      assertEquals(-5 * 7 - 2 * 3, relaxation.bound());

      relaxation.limit(a.variableAt(0), 1);
      relaxation.reprice(b.variableAt(0), -1);
      assertTrue(relaxation.solve(search()));
      assertEquals(9, relaxation.value(b.variableAt(0)), 1e-9);
      assertEquals(-10 - 4 * 7 - 20, relaxation.bound(), "at the price -1");

      model.atLeast(b, Sum.constant(10));
      assertTrue(relaxation.solve(search()));
      assertEquals(0, relaxation.value(a.variableAt(0)), 1e-9);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "7.00009, 7",
    "7.001, 8",
    "-7.00001, -7",
    "1000000000.5, 999999991",
    "-1000000000.5, -1000000010"
  })
  void roundingNoiseNeverLiftsABoundToTheNextWholeNumber(double computed, long vouched) {
    assertEquals(vouched, MpModel.vouchedFor(computed));
  }
}
