package dtctp.exact.internal.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.States;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PropagationTest {
  /** On a coarse grid it may keep more, since it takes both roundings as one range. */
  @Test
  void itKeepsWhatHasSupportInEveryNodeAndRuleAndNothingElse() {
    int emptied = 0;
    for (Miniature miniature : Miniature.each(40, 3)) {
      Windows windows = miniature.someWindows();
      for (int trial = 0; trial < 3; trial++) {
        Windows actual = miniature.restricted(miniature.restricted(windows));
        Windows expected = new Windows(actual);
        boolean feasible = actual.propagate();
        boolean supported = keepSupported(expected);
        String where = miniature + ", trial " + trial;
        boolean exact = windows.grid.step == 1;
        assertTrue(feasible == supported || (feasible && !exact), where);
        emptied += feasible ? 0 : 1;
        for (int node = 0; supported && node < miniature.network.nodes; node++) {
          assertEquals(
              States.of(node, expected, false).size(),
              States.of(node, exact ? actual : within(expected, actual), false).size(),
              where);
          for (int slot : exact ? States.slots(miniature.network, node) : new int[0]) {
            int port = Port.of(node, slot);
            assertEquals(
                List.of(expected.first[port], expected.last[port]),
                List.of(actual.first[port], actual.last[port]),
                where);
          }
        }
        assertTrue(!supported || !exact || Arrays.equals(expected.open, actual.open), where);
      }
    }
    assertTrue(emptied > 10, emptied + " were emptied");
  }

  @Test
  void startsAreCountedOnceForEachOpenPlacement() {
    for (Miniature miniature : Miniature.each(6, 3)) {
      Windows windows = miniature.windows(1);
      Set<List<Integer>> starts = new HashSet<>();
      for (int node = 0; node < miniature.network.nodes; node++) {
        for (States.State state : States.of(node, windows, false)) {
          for (int lane = 0; lane < state.placements().length; lane++) {
            starts.add(List.of(state.placements()[lane], state.values()[2 * lane]));
          }
        }
      }
      assertEquals(starts.size(), windows.starts(), miniature.toString());
    }
  }

  private static Windows within(Windows hulls, Windows windows) {
    Windows both = new Windows(windows);
    for (int port = 0; port < hulls.first.length; port++) {
      both.restrictPort(port, hulls.first[port], hulls.last[port]);
    }
    return both;
  }

  /** Shrinks ports and options to what the listed states use; false if nothing is left. */
  private static boolean keepSupported(Windows windows) {
    TimeNetwork network = windows.grid.network;
    while (!windows.changed.isEmpty()) {
      windows.changed.clear();
      for (int node = 0; node < network.nodes; node++) {
        List<States.State> states = States.of(node, windows, false);
        if (states.isEmpty()) {
          return false;
        }
        for (int slot : States.slots(network, node)) {
          IntSummaryStatistics hull =
              states.stream().mapToInt(state -> state.values()[slot]).summaryStatistics();
          windows.restrictPort(Port.of(node, slot), hull.getMin(), hull.getMax());
        }
        IntStream.range(network.firstOption(node), network.firstOption(node + 1))
            .filter(option -> states.stream().noneMatch(state -> state.option() == option))
            .forEach(windows::forbid);
      }
      for (Rule rule : network.rules) {
        int[] ports = rule.ports();
        IntSummaryStatistics[] hulls = new IntSummaryStatistics[ports.length];
        Arrays.setAll(hulls, k -> new IntSummaryStatistics());
        States.obeying(
            rule,
            ports,
            rule.strength() != Rule.Strength.INEQUALITY,
            windows,
            values -> {
              for (int k = 0; k < values.length; k++) {
                hulls[k].accept(values[k]);
              }
            });
        if (hulls[0].getCount() == 0) {
          return false;
        }
        for (int k = 0; k < ports.length; k++) {
          windows.restrictPort(ports[k], hulls[k].getMin(), hulls[k].getMax());
        }
      }
    }
    return true;
  }
}
