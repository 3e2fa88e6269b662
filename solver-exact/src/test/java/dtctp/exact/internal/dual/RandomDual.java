package dtctp.exact.internal.dual;

import dtctp.core.Limits;
import dtctp.core.Search;
import dtctp.exact.internal.Miniature;
import dtctp.exact.internal.States;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Arbitrary prices, charges and rates on some windows, and what they cost by plain enumeration. */
final class RandomDual {
  final Miniature miniature;
  final TimeNetwork network;
  final Windows windows;
  final Passes passes;
  final FactorGraph graph;
  final MinPlus ops;

  RandomDual(Miniature miniature, Windows windows) {
    this.miniature = miniature;
    this.windows = windows;
    network = miniature.network;
    passes = new Passes(network, new Meter(new Search(miniature.problem, Limits.none())), 1);
    graph = passes.graph;
    ops = passes.own.exactBelief.ops;
    passes.restrictTo(windows);
    for (int edge = 0; edge < graph.edges; edge++) {
      draw(passes.exact, ops, edge);
      draw(passes.soft, passes.own.softOps, edge);
    }
    Arrays.setAll(
        passes.charges.option,
        option -> option < network.firstOption(network.problem.size) ? amount() : 0);
    double[] rates = new double[windows.grid.fraction.length];
    Arrays.setAll(rates, k -> (double) amount());
    passes.charges.setPremiums(windows.grid, rates);
  }

  static List<RandomDual> each(int seeds, int size) {
    return Miniature.each(seeds, size).stream()
        .map(each -> new RandomDual(each, each.someWindows()))
        .toList();
  }

  void draw(Prices prices, MinPlus arithmetic, int edge) {
    CostRow row = prices.reset(arithmetic, edge, windows);
    IntStream.rangeClosed(row.first(), row.last()).forEach(t -> arithmetic.set(row, t, amount()));
  }

  /** Where being critical cannot pay, the relaxation lets any option pass for it. */
  List<States.State> states(int node) {
    return States.of(node, windows, !network.exactSlack);
  }

  /** What a node pays in this state. */
  long cost(States.State state) {
    Variant variant = network.variants[state.option() / 2];
    long cost = network.ticks.of(variant.cost()) + passes.charges.option[state.option()];
    for (int placement : state.placements()) {
      cost += passes.charges.premium[placement];
    }
    for (int edge : graph.edgesOf[variant.node()]) {
      cost += price(edge, state.values()[Port.slotOf(graph.port[edge])]);
    }
    boolean last = variant.node() == network.makespanNode;
    return cost
        + (last
            ? network.ticks.timeCost(
                network.makespanNode, state.values()[Port.START], windows.grid.step)
            : 0);
  }

  long least(List<States.State> states, Predicate<States.State> which) {
    return states.stream().filter(which).mapToLong(this::cost).min().orElse(MinPlus.FAR);
  }

  /** The least that a junction pays at each time of one edge, without that edge's own price. */
  Map<Integer, Long> junctionLeast(int edge) {
    int k = graph.junction[edge];
    int first = graph.firstEdge[k];
    Map<Integer, Long> least = new HashMap<>();
    obeying(
        k,
        values -> {
          long cost = 0;
          for (int i = 0; i < values.length; i++) {
            cost -= first + i == edge ? 0 : price(first + i, values[i]);
          }
          least.merge(values[edge - first], cost, Math::min);
        });
    return least;
  }

  /** This asks the rule itself, and so also sees an edge that was wrongly left out. */
  boolean obeying(int junction, Consumer<int[]> each) {
    Rule rule = graph.rule[junction];
    int[] ports =
        Arrays.copyOfRange(graph.port, graph.firstEdge[junction], graph.firstEdge[junction + 1]);
    return States.obeying(rule, ports, rule.strength() == Rule.Strength.EQUATION, windows, each);
  }

  long price(int edge, int time) {
    return graph.isActive(edge) ? ops.get(passes.exact.price[edge], time) : 0;
  }

  /** Small beside the largest message, so that no cap is reached. */
  private long amount() {
    long range = network.ticks.largest / 500;
    return miniature.random.nextLong(-range, range);
  }

  @Override
  public String toString() {
    return miniature.toString();
  }
}
