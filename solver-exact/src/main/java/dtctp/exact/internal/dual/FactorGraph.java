package dtctp.exact.internal.dual;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rules that are priced, as <i>junctions</i> between ports. A priced equation is one junction,
 * and any other rule has one for each input. Each port of a junction is an <i>edge</i>, the first
 * of them its result. Edges that the present windows make needless are left out.
 */
final class FactorGraph {
  /** How a junction ties its active edges. */
  enum Tie {
    /** The result is no earlier than its one input, or in the latest schedule no later. */
    ORDER,
    EQUALITY,
    /** The result is the largest or least of its inputs and its date. */
    EXTREME
  }

  final TimeNetwork network;
  final int edges;
  final int junctions;

  /** By edge. */
  final int[] port;

  final int[] junction;

  /** Junction k has the edges from {@code firstEdge[k]} up to {@code firstEdge[k + 1]}. */
  final int[] firstEdge;

  final Rule[] rule;
  final int[][] edgesOf;

  /** By edge: its place among its junction's active ones in the network's order; -1 if left out. */
  final int[] turn;

  /** By junction: how many edges are active, and how they are tied. */
  final int[] members;

  final Tie[] tie;

  /** By junction: whether its date can be its result. */
  final boolean[] dated;

  /** Into how many shares each node splits its belief: enough for a pass in either direction. */
  final int[] shares;

  private final int[][] inOrder;

  FactorGraph(TimeNetwork network) {
    this.network = network;
    List<int[]> ports = new ArrayList<>();
    List<Rule> rules = new ArrayList<>();
    for (Rule each : network.rules) {
      if (each.strength() == Rule.Strength.EQUATION) {
        ports.add(each.ports());
        rules.add(each);
      } else {
        for (int input : each.inputs()) {
          ports.add(new int[] {each.result(), input});
          rules.add(each);
        }
      }
    }
    rule = rules.toArray(Rule[]::new);
    junctions = rule.length;
    port = ports.stream().flatMapToInt(Arrays::stream).toArray();
    edges = port.length;
    junction = new int[edges];
    firstEdge = new int[junctions + 1];
    inOrder = new int[junctions][];
    for (int k = 0; k < junctions; k++) {
      firstEdge[k + 1] = firstEdge[k] + ports.get(k).length;
      Arrays.fill(junction, firstEdge[k], firstEdge[k + 1], k);
      inOrder[k] =
          IntStream.range(firstEdge[k], firstEdge[k + 1])
              .boxed()
              .sorted(Comparator.comparingInt(edge -> network.place[Port.node(port[edge])]))
              .mapToInt(Integer::intValue)
              .toArray();
    }
    edgesOf = network.byNode(Arrays.stream(port).mapToObj(each -> new int[] {each}).toList());
    turn = new int[edges];
    members = new int[junctions];
    tie = new Tie[junctions];
    dated = new boolean[junctions];
    shares = new int[network.nodes];
  }

  /** Takes propagated windows, and leaves out what cannot bind within them. */
  void restrictTo(Windows windows) {
    for (int k = 0; k < junctions; k++) {
      activate(k, windows);
    }
    for (int node = 0; node < network.nodes; node++) {
      int forward = 0;
      int backward = 0;
      for (int edge : edgesOf[node]) {
        forward += gives(edge, true) ? 1 : 0;
        backward += gives(edge, false) ? 1 : 0;
      }
      shares[node] = Math.max(1, Math.max(forward, backward));
    }
  }

  private void activate(int k, Windows windows) {
    int result = firstEdge[k];
    boolean equation = rule[k].strength() == Rule.Strength.EQUATION;
    boolean largest = rule[k].largest();
    int first = windows.first[port[result]];
    int last = windows.last[port[result]];
    int inputs = 0;
    for (int edge = result + 1; edge < firstEdge[k + 1]; edge++) {
      int overlap = largest ? windows.last[port[edge]] - first : last - windows.first[port[edge]];
      turn[edge] = overlap >= (equation ? 0 : 1) ? 0 : -1;
      inputs += turn[edge] + 1;
    }
    long date = rule[k].date();
    dated[k] =
        date != Rule.NO_DATE
            && (largest ? windows.grid.up(date) >= first : windows.grid.down(date) <= last);
    tie[k] = !equation ? Tie.ORDER : inputs == 1 && !dated[k] ? Tie.EQUALITY : Tie.EXTREME;
    boolean needless = inputs == 0 || (first == last && (inputs == 1 || dated[k]) && equation);
    turn[result] = 0;
    members[k] = 0;
    for (int edge : inOrder[k]) {
      turn[edge] = needless || turn[edge] < 0 ? -1 : members[k]++;
    }
  }

  boolean isActive(int edge) {
    return turn[edge] >= 0;
  }

  /** Whether the edge's junction has a node that comes later in this pass. */
  boolean gives(int edge, boolean forward) {
    return forward ? turn[edge] >= 0 && turn[edge] < members[junction[edge]] - 1 : turn[edge] > 0;
  }

  /** Whether it has one that came earlier. */
  boolean collects(int edge, boolean forward) {
    return gives(edge, !forward);
  }

  /** Whether a forward pass may read the edge's price before it renews it. */
  boolean holdsState(int edge) {
    return turn[edge] == 0 || (turn[edge] > 0 && members[junction[edge]] > 2);
  }
}
