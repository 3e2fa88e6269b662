package dtctp.exact.internal.dual;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.Tangles;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds junctions and whole exact passes against enumeration, at arbitrary prices. */
class PassesTest {
  @Test
  void anEdgeCollectsTheLeastThatItsJunctionPaysAtEachTime() {
    for (RandomDual dual : RandomDual.each(30, 3)) {
      Prices prices = dual.passes.exact;
      for (int edge = 0; edge < dual.graph.edges; edge++) {
        int junction = dual.graph.junction[edge];
        if (dual.graph.isActive(edge)) {
          Map<Integer, Long> expected = dual.junctionLeast(edge);
          prices.collect(dual.ops, edge, dual.windows, dual.passes.own.scratch);
          assertEquals(Collections.min(expected.values()), prices.floor[junction], dual.toString());
          for (int time : expected.keySet()) {
            assertEquals(
                expected.get(time),
                prices.floor[junction] + dual.price(edge, time),
                dual.toString());
          }
          dual.draw(prices, dual.ops, edge);
        } else if (dual.graph.members[junction] == 0) {
          assertTrue(
              dual.obeying(junction, values -> {}), "a rule that binds is left out: " + dual);
        }
      }
    }
  }

  @Test
  void afterEachPassEveryFloorIsTheLeastThatItsNodeOrJunctionPays() {
    for (RandomDual dual : RandomDual.each(16, 3)) {
      FactorGraph graph = dual.graph;
      long[] floor = dual.passes.exact.floor;
      long before = Long.MIN_VALUE;
      for (int k = 0; k < 3; k++) {
        Passes.Pass pass = new Passes.Pass(k != 1, 0);
        pass.thrifty = k == 2;
        dual.passes.run(dual.windows, pass);
        for (int node = 0; node < dual.network.nodes; node++) {
          assertEquals(
              dual.least(dual.states(node), state -> true),
              floor[graph.junctions + node],
              dual.toString());
        }
        for (int junction = 0; junction < graph.junctions; junction++) {
          int result = graph.firstEdge[junction];
          long least =
              dual.junctionLeast(result).entrySet().stream()
                  .mapToLong(at -> at.getValue() - dual.price(result, at.getKey()))
                  .min()
                  .orElseThrow();
          assertEquals(least, floor[junction], dual.toString());
        }
        assertEquals(Arrays.stream(floor).sum(), dual.passes.bound());
        assertTrue(dual.passes.bound() >= before, dual.toString());
        before = dual.passes.bound();
      }
    }
  }

  @Test
  void threadsReachTheSameFloorsAndRemoveTheSameStarts() {
    Windows windows = wideEnoughToShare();
    List<long[]> results = new ArrayList<>();
    for (int threads : new int[] {1, 3}) {
      try (Passes passes =
          passes(
              windows, new Search(windows.grid.network.problem.problem, Limits.none()), threads)) {
        IntStream.range(0, 9).forEach(k -> passes.run(windows, new Passes.Pass(k % 2 == 0, 0)));
        Passes.Pass last = new Passes.Pass(false, 0);
        last.narrowed = new Windows(windows);
        last.ceiling = passes.bound() + passes.network.ticks.of(50);
        passes.run(windows, last);
        assertTrue(last.narrowed.starts() < windows.starts());
        results.add(passes.exact.floor);
        results.add(new long[] {last.narrowed.starts()});
      }
    }
    assertArrayEquals(results.subList(0, 2).toArray(), results.subList(2, 4).toArray());
  }

  /** The floors of half a pass bound nothing, so the caller must not get to read them. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aPassThatIsCutShortDoesNotReturn(int threads) {
    Windows windows = wideEnoughToShare();
    Search search = new Search(windows.grid.network.problem.problem, Limits.none());
    try (Passes passes = passes(windows, search, threads)) {
      Passes.Pass pass = new Passes.Pass(true, 0);
      pass.observer = (port, ops, marginal, price, temperature) -> search.stop();
      assertThrows(Meter.Over.class, () -> passes.run(windows, pass));
      assertEquals(0, search.workSpent());
    }
  }

  @Test
  void overAllOffsetsThePremiumsComeToNothingOrJustUnder() {
    for (Miniature miniature : Miniature.each(4, 3)) {
      TimeGrid grid = new TimeGrid(miniature.network, 7);
      Charges charges = new Charges(miniature.network);
      double largest = (double) miniature.network.ticks.largest;
      double[] rates = miniature.random.doubles(grid.fraction.length, -largest, largest).toArray();
      charges.setPremiums(grid, rates);
      for (int k = 0; k < rates.length; k++) {
        long ups = Math.round(7 * grid.fraction[k]);
        long sum = (7 - ups) * charges.premium[2 * k] + ups * charges.premium[2 * k + 1];
        assertTrue(sum <= 0 && sum >= (ups == 0 ? 0 : -7 * 4), sum + " in " + miniature);
        assertEquals((long) rates[k], charges.premium[2 * k] - charges.premium[2 * k + 1]);
      }
    }
  }

  private static Windows wideEnoughToShare() {
    ScaledProblem scaled = new ScaledProblem(Tangles.problem(2, CostModel.HAZIR3, 80, 20));
    Windows windows = new Windows(new TimeGrid(new TimeNetwork(scaled, scaled.graph), 1));
    windows.propagate();
    return windows;
  }

  private static Passes passes(Windows windows, Search search, int threads) {
    Passes passes = new Passes(windows.grid.network, new Meter(search), threads);
    passes.restrictTo(windows);
    passes.shareEdges((worker, edge) -> passes.exact.reset(worker.exactBelief.ops, edge, windows));
    return passes;
  }
}
