package dtctp.exact.internal.dual;

import dtctp.core.solving.LargestSum;
import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A start for the ascent: prices that are linear in time, whose slopes are a flow of money through
 * the earliest schedule. By multiplicative weights, the flow shifts to the paths that are longest
 * when each node takes the mode that is cheapest at its price of time. That approaches the dual of
 * the textbook linear programme, in far less time than message passing would.
 */
public final class Flow {
  private static final int ROUNDS = 150;

  /** How far the logarithm of a path's flow moves in a round for each mean duration of length. */
  private static final double FIRST_PACE = 0.15;

  private static final double SLOWING = 0.9;
  private static final int ROUNDS_PER_THRESHOLD = 25;
  private static final double NONE = Double.NEGATIVE_INFINITY;

  /** By edge and by node, in cost for each unit of time. An edge's is what its port pays. */
  final double[] edgeSlope;

  final double[] nodeSlope;

  private final FactorGraph graph;
  private final TimeNetwork network;
  private final ScaledProblem problem;

  /** By port, the edges of the inputs that hold it in the earliest schedule, and its date. */
  private final int[][] inputs;

  private final long[] date;

  /** The finishes from which the flow leaves for the deadline. */
  private final int[] exits;

  /** A path's share of the flow is in proportion to the exponential of its nodes' weights. */
  private final double[] weight;

  private double weightOfUnitTime;

  /** By port: the logarithm of that exponential summed over all paths to it, and its flow. */
  private final double[] reach;

  private final double[] through;
  private final int[] chosen;
  private long threshold;

  public Flow(Passes passes) {
    graph = passes.graph;
    network = passes.network;
    problem = network.problem;
    edgeSlope = new double[graph.edges];
    nodeSlope = new double[network.nodes];
    weight = new double[network.nodes];
    chosen = new int[network.nodes];
    reach = new double[Port.SLOTS * network.nodes];
    through = new double[reach.length];
    inputs = new int[reach.length][0];
    date = new long[reach.length];
    Arrays.fill(date, Rule.NO_DATE);
    for (Rule rule : network.rules) {
      if (rule.largest() && rule.date() != Rule.NO_DATE) {
        date[rule.result()] = rule.date();
      }
    }
    for (int k = 0; k < graph.junctions; k++) {
      int port = graph.rule[k].result();
      if (graph.rule[k].largest() && Port.isTime(port)) {
        IntStream more = IntStream.range(graph.firstEdge[k] + 1, graph.firstEdge[k + 1]);
        inputs[port] = IntStream.concat(Arrays.stream(inputs[port]), more).toArray();
      }
    }
    exits = Arrays.stream(network.lastToFinish).map(j -> Port.of(j, Port.FINISH)).toArray();
    run(passes.meter);
  }

  /** The mode that each activity takes at its price of time. The deadline may be missed. */
  public int[] choice() {
    int[] choice = new int[problem.size];
    Arrays.setAll(choice, j -> network.variants[chosen[j]].mode());
    return choice;
  }

  private void run(Meter meter) {
    double deadline = (double) Math.max(1, network.deadline);
    double rate =
        (double) (problem.indirectRate + Math.min(problem.penaltyRate, problem.bonusRate));
    double meanCost =
        Arrays.stream(network.variants).mapToDouble(Variant::cost).average().orElse(0);
    double total = Math.max(rate, (meanCost * problem.size + 1) / deadline);
    double unit = Math.max(1, network.meanDuration());
    double pace = 1;
    double previous = NONE;
    for (int round = 1; round <= ROUNDS; round++) {
      meter.poll();
      double length = route(total);
      double value = length - (total - rate) * deadline;
      weightOfUnitTime += pace * FIRST_PACE / unit;
      for (int node = 0; node < network.nodes; node++) {
        Variant variant = choose(node);
        weight[node] += pace * FIRST_PACE * variant.duration() / unit;
        value += cost(variant) + nodeSlope[node] * variant.duration();
        length += nodeSlope[node] * variant.duration();
      }
      pace *= value < previous ? SLOWING : 1;
      previous = value;
      double overrun = Math.max(0.5, Math.min(2, length / total / deadline)) - 1;
      total = Math.max(Math.max(rate, 1e-9), total * (1 + Math.sqrt(pace) * overrun));
      if (round % ROUNDS_PER_THRESHOLD == 1 && problem.gamma > 0) {
        LargestSum payers = new LargestSum(problem.size);
        for (int j = 0; j < problem.size; j++) {
          payers.addIf(1, network.variants[chosen[j]].deviation());
        }
        payers.sum(problem.gamma);
        threshold = payers.threshold();
      }
    }
    priceMakespan(Math.min(1, rate / total));
  }

  /** Sets the slopes, and returns the flow that comes from dates, each times its date. */
  private double route(double total) {
    for (int node : network.order) {
      int start = Port.of(node, Port.START);
      reach[start] = withInputs(start, dateWeight(start));
      reach[start + 1] = withInputs(start + 1, reach[start] + weight[node]);
    }
    double all = NONE;
    for (int exit : exits) {
      all = logSum(all, reach[exit]);
    }
    Arrays.fill(through, 0);
    Arrays.fill(edgeSlope, 0);
    for (int exit : exits) {
      through[exit] = total * share(reach[exit], all);
    }
    double dated = 0;
    for (int k = network.nodes - 1; k >= 0; k--) {
      int node = network.order[k];
      int start = Port.of(node, Port.START);
      nodeSlope[node] = through[start + 1] - passBack(start + 1);
      through[start] += nodeSlope[node];
      dated += (through[start] - passBack(start)) * Math.max(0, date[start]);
    }
    return dated;
  }

  private double dateWeight(int port) {
    return date[port] == Rule.NO_DATE
            || (date[port] == 0 && inputs[port].length > 0 && problem.graph.isPlain())
        ? NONE
        : weightOfUnitTime * date[port];
  }

  private double withInputs(int port, double own) {
    double sum = own;
    for (int edge : inputs[port]) {
      sum = logSum(sum, reach[graph.port[edge]]);
    }
    return sum;
  }

  /** Gives a port's inputs their shares of its flow, and returns how much they took. */
  private double passBack(int port) {
    double taken = 0;
    for (int edge : inputs[port]) {
      double flow = through[port] * share(reach[graph.port[edge]], reach[port]);
      through[graph.port[edge]] += flow;
      edgeSlope[edge] = flow;
      edgeSlope[graph.firstEdge[graph.junction[edge]]] -= flow;
      taken += flow;
    }
    return taken;
  }

  /** This share of what leaves at the exits is the cost of the makespan, not of the deadline. */
  private void priceMakespan(double share) {
    if (network.makespanNode != TimeNetwork.NONE) {
      for (int edge : inputs[Port.of(network.makespanNode, Port.START)]) {
        edgeSlope[edge] = share * through[graph.port[edge]];
        edgeSlope[graph.firstEdge[graph.junction[edge]]] -= edgeSlope[edge];
      }
    }
  }

  private Variant choose(int node) {
    double least = Double.POSITIVE_INFINITY;
    for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
      Variant variant = network.variants[v];
      double cost = cost(variant) + nodeSlope[node] * variant.duration();
      if (cost < least) {
        least = cost;
        chosen[node] = v;
      }
    }
    return network.variants[chosen[node]];
  }

  /** With a guess at what it pays of its deviation. */
  private double cost(Variant variant) {
    double deviation = (double) variant.deviation();
    return variant.cost()
        + switch (problem.model) {
          case NOMINAL, HAZIR2 -> 0;
          case HAZIR1 -> Math.max(0, deviation - threshold);
          case HAZIR3, SLACK ->
              deviation * problem.gamma / problem.size * problem.gamma / problem.size;
        };
  }

  private static double share(double part, double whole) {
    return part == NONE ? 0 : StrictMath.exp(part - whole);
  }

  private static double logSum(double a, double b) {
    double most = Math.max(a, b);
    double least = Math.min(a, b);
    return least == NONE || most - least > 30
        ? most
        : most + StrictMath.log1p(StrictMath.exp(least - most));
  }
}
