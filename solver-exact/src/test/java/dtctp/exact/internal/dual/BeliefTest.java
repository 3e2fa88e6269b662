package dtctp.exact.internal.dual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.exact.internal.States;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds a node's minima against a list of all its states. */
class BeliefTest {
  @Test
  void aMarginalIsTheLeastCostOfTheStatesWithThatValue() {
    for (RandomDual dual : RandomDual.each(30, 3)) {
      for (int node = 0; node < dual.network.nodes; node++) {
        int wanted = (linked(dual, node) | 3) & dual.miniature.random.nextInt();
        Belief belief = dual.passes.own.exactBelief;
        belief.compute(
            node, dual.passes.exact, dual.windows, linked(dual, node), wanted, false, null);
        List<States.State> states = dual.states(node);
        for (int slot : BitSet.valueOf(new long[] {wanted}).stream().toArray()) {
          CostRow row = belief.marginal[slot];
          for (int t : IntStream.rangeClosed(row.first(), row.last()).toArray()) {
            assertCost(
                dual.least(states, state -> state.values()[slot] == t), dual.ops.get(row, t), dual);
          }
        }
      }
    }
  }

  @Test
  void aSurveyFindsTheLeastCostOfEachOptionAndRounding() {
    for (RandomDual dual : RandomDual.each(20, 3)) {
      Charges charges = dual.passes.charges;
      for (int node = 0; node < dual.network.nodes; node++) {
        dual.passes.own.exactBelief.compute(
            node, dual.passes.exact, dual.windows, linked(dual, node), 0, true, null);
        List<States.State> states = dual.states(node);
        for (int o : states.stream().mapToInt(States.State::option).distinct().toArray()) {
          assertCost(
              dual.least(states, state -> state.option() == o),
              charges.optionLeast[o] + charges.option[o],
              dual);
        }
        for (int p : placements(states)) {
          if (dual.windows.grid.fraction[p / 2] > 0) {
            assertCost(
                dual.least(states, state -> uses(state, p)), charges.placementLeast[p], dual);
          }
        }
      }
    }
  }

  /** The limit is the cost of a state, which must itself survive. */
  @Test
  void aRemovalKeepsJustTheOptionsAndStartsOfTheStatesWithinItsLimit() {
    for (RandomDual dual : RandomDual.each(20, 3)) {
      for (int node = 0; node < dual.network.nodes; node++) {
        List<States.State> states = dual.states(node);
        long limit = dual.cost(states.get(dual.miniature.random.nextInt(states.size())));
        Windows narrowed = new Windows(dual.windows);
        dual.passes.own.exactBelief.compute(
            node,
            dual.passes.exact,
            dual.windows,
            linked(dual, node),
            0,
            false,
            new Belief.Removal(narrowed, limit));
        List<States.State> kept =
            states.stream().filter(state -> dual.cost(state) <= limit).toList();
        for (int o : states.stream().mapToInt(States.State::option).distinct().toArray()) {
          assertEquals(
              kept.stream().anyMatch(state -> state.option() == o),
              narrowed.allows(o),
              dual.toString());
        }
        for (int p : placements(states)) {
          int start = Port.slot(p / 2 % dual.network.lanes, Port.START);
          int[] starts =
              kept.stream()
                  .filter(state -> uses(state, p))
                  .mapToInt(state -> state.values()[start])
                  .sorted()
                  .toArray();
          assertEquals(
              starts.length == 0 ? List.of() : List.of(starts[0], starts[starts.length - 1]),
              narrowed.from[p] > narrowed.to[p]
                  ? List.of()
                  : List.of(narrowed.from[p], narrowed.to[p]),
              dual.toString());
        }
      }
    }
  }

  private static int linked(RandomDual dual, int node) {
    return Arrays.stream(dual.graph.edgesOf[node])
        .filter(dual.graph::isActive)
        .map(edge -> 1 << Port.slotOf(dual.graph.port[edge]))
        .reduce(0, (a, b) -> a | b);
  }

  private static int[] placements(List<States.State> states) {
    return states.stream()
        .flatMapToInt(state -> Arrays.stream(state.placements()))
        .distinct()
        .toArray();
  }

  private static boolean uses(States.State state, int placement) {
    return Arrays.stream(state.placements()).anyMatch(p -> p == placement);
  }

  private static void assertCost(long expected, long actual, RandomDual dual) {
    assertEquals(
        Math.min(expected, MinPlus.FAR / 2), Math.min(actual, MinPlus.FAR / 2), dual::toString);
  }
}
