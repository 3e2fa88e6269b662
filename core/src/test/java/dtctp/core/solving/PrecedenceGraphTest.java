package dtctp.core.solving;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.LinkType;
import dtctp.core.solving.PrecedenceGraph.Arc;
import dtctp.core.testing.RandomProblems;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrecedenceGraphTest {
  private static void forEachChoice(ScaledProblem scaled, long[] duration, int j, Runnable action) {
    if (j == scaled.size) {
      action.run();
      return;
    }
    for (long length : scaled.duration[j]) {
      duration[j] = length;
      forEachChoice(scaled, duration, j + 1, action);
    }
  }

  /**
   * The solvers remove whatever lies outside these windows, so one that is too narrow lifts a
   * bound.
   */
  @Test
  void windowsHoldEveryChoiceAndAreExactForASingleOne() {
    for (int seed = 0; seed < 200; seed++) {
      ScaledProblem scaled =
          new ScaledProblem(RandomProblems.linked(seed, CostModel.NOMINAL, 5, 3));
      PrecedenceGraph graph = scaled.graph;
      long[][] wide = windows(scaled, scaled.shortestDurations(), scaled.longestDurations());
      long[] duration = new long[scaled.size];
      String where = "seed " + seed;
      forEachChoice(
          scaled,
          duration,
          0,
          () -> {
            long[] early = new long[scaled.size];
            long[] late = new long[scaled.size];
            assertTrue(scaled.makespanBound() <= graph.earliestStarts(duration, early), where);
            graph.latestStarts(duration, scaled.deadline, late);
            assertEquals(
                graph.earliestStarts(duration, early),
                graph.earliestTimes(
                    duration, duration, new long[scaled.size], new long[scaled.size]),
                where);
            long[][] exact = windows(scaled, duration, duration);
            for (int j = 0; j < scaled.size; j++) {
              long[] times = {early[j], early[j] + duration[j], late[j], late[j] + duration[j]};
              for (int end = 0; end < times.length; end++) {
                assertEquals(times[end], exact[end][j], where);
                assertTrue(
                    end < 2 ? wide[end][j] <= times[end] : wide[end][j] >= times[end], where);
              }
            }
          });
    }
  }

  /** The earliest starts and finishes, then the latest. */
  private static long[][] windows(ScaledProblem scaled, long[] shortest, long[] longest) {
    long[][] times = new long[4][scaled.size];
    Arrays.stream(times).forEach(stale -> Arrays.fill(stale, 999));
    scaled.graph.earliestTimes(shortest, longest, times[0], times[1]);
    scaled.graph.latestTimes(shortest, longest, scaled.deadline, times[2], times[3]);
    return times;
  }

  @ParameterizedTest
  @CsvSource({
    "FS, FS, false, false",
    "FF, FS, true, false",
    "SS, SF, true, false",
    "SF, SS, true, true",
    "SS, FF, false, false"
  })
  void aShorterModeCanDelayOnlyBetweenAHeldFinishAndALeftStart(
      LinkType in, LinkType out, boolean typedEnd, boolean canDelay) {
    PrecedenceGraph graph = chain(0).withArcs(List.of(new Arc(0, 1, in, 0), new Arc(1, 2, out, 0)));
    assertEquals(
        List.of(typedEnd, canDelay), List.of(graph.hasTypedEnd(1), graph.shorterCanDelay(1)));
  }

  @Test
  void aGraphIsPlainWithoutLagsAndDatesAndItsLinksPointForward() {
    assertTrue(chain(0).isPlain());
    assertFalse(chain(1).isPlain());
    assertFalse(
        new PrecedenceGraph(List.of(), new long[] {1}, new long[] {PrecedenceGraph.NO_DATE})
            .isPlain());
    assertFalse(new PrecedenceGraph(List.of(), new long[1], new long[] {9}).isPlain());
    assertThrows(
        IllegalArgumentException.class,
        () -> chain(0).withArcs(List.of(new Arc(1, 1, LinkType.FS, 0))));
  }

  private static PrecedenceGraph chain(long lag) {
    long[] undated = new long[3];
    Arrays.fill(undated, PrecedenceGraph.NO_DATE);
    return new PrecedenceGraph(List.of(new Arc(0, 1, LinkType.FS, lag)), new long[3], undated);
  }
}
