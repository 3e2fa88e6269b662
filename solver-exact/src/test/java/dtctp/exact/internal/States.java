package dtctp.exact.internal;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** The plain meaning of nodes and rules: every state that some windows allow, listed one by one. */
public final class States {
  private States() {}

  /** What a node does: its option, its placement in each lane, and its value at each slot. */
  @SuppressWarnings("ArrayRecordComponent")
  public record State(int option, int[] placements, int[] values) {}

  /** Takes whether an option may pass for critical with more slack than that allows. */
  public static List<State> of(int node, Windows windows, boolean mayFeign) {
    TimeGrid grid = windows.grid;
    TimeNetwork network = grid.network;
    List<State> states = new ArrayList<>();
    for (int option = network.firstOption(node); option < network.firstOption(node + 1); option++) {
      int v = option / 2;
      Variant variant = network.variants[v];
      boolean twoLanes = network.lanesOf(node) == 2;
      for (int[] early : windows.allows(option) ? starts(windows, v, 0) : List.<int[]>of()) {
        for (int[] late : twoLanes ? starts(windows, v, 1) : List.of(early)) {
          int slack = late[1] - early[1];
          if (twoLanes
              && (option % 2 == 0
                  ? slack < 0 || (slack > grid.mostSlack[v] && !mayFeign)
                  : slack < grid.leastSlack[v])) {
            continue;
          }
          int lateFinish = late[1] + grid.duration[late[0]];
          int finish = variant.absorbs() ? lateFinish : early[1] + grid.duration[early[0]];
          int tight = variant.form() == Variant.Form.TIGHT ? 1 : 0;
          for (int successor = variant.absorbs() ? 1 : tight; successor <= 1; successor++) {
            int[] values = {
              early[1], finish, late[1], lateFinish, variant.place(), tight, successor
            };
            if (within(windows, node, values)) {
              states.add(
                  new State(
                      option,
                      twoLanes ? new int[] {early[0], late[0]} : new int[] {early[0]},
                      values));
            }
          }
        }
      }
    }
    return states;
  }

  /** A node with one lane has no late times. */
  public static int[] slots(TimeNetwork network, int node) {
    return network.lanesOf(node) == 2 ? new int[] {0, 1, 2, 3, 4, 5, 6} : new int[] {0, 1, 4, 5, 6};
  }

  /**
   * Passes on each tuple of values that obeys a rule, and says whether all do.
   *
   * @param ports its result, and then some of its inputs
   */
  public static boolean obeying(
      Rule rule, int[] ports, boolean equation, Windows windows, Consumer<int[]> each) {
    int[] values = Arrays.stream(ports).map(port -> windows.first[port]).toArray();
    int sign = rule.largest() ? 1 : -1;
    long step = windows.grid.step;
    boolean all = true;
    for (int k = 0; k < ports.length; ) {
      int result = sign * values[0];
      // By the grid's offset, a date falls on either side of its true time.
      long early = sign * rule.date() - result * step;
      boolean after = rule.date() == Rule.NO_DATE || early < step;
      boolean binds = rule.date() != Rule.NO_DATE && early > -step;
      for (int i = 1; i < values.length; i++) {
        after &= sign * values[i] <= result;
        binds |= sign * values[i] == result;
      }
      if (after && (binds || !equation)) {
        each.accept(values);
      } else {
        all = false;
      }
      for (k = 0; k < ports.length && ++values[k] > windows.last[ports[k]]; k++) {
        values[k] = windows.first[ports[k]];
      }
    }
    return all;
  }

  private static boolean within(Windows windows, int node, int[] values) {
    for (int slot : slots(windows.grid.network, node)) {
      if (values[slot] < windows.first[Port.of(node, slot)]
          || values[slot] > windows.last[Port.of(node, slot)]) {
        return false;
      }
    }
    return true;
  }

  /** Pairs of a placement and a start. */
  private static List<int[]> starts(Windows windows, int variant, int lane) {
    List<int[]> starts = new ArrayList<>();
    for (int p = windows.grid.placement(variant, lane), end = p + 2; p < end; p++) {
      for (int t = windows.from[p]; t <= windows.to[p]; t++) {
        starts.add(new int[] {p, t});
      }
    }
    return starts;
  }
}
