package dtctp.exact.internal.dual;

import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.Windows;
import java.util.stream.Stream;

/**
 * A point of the dual, in one semiring. For each edge the node pays a price that depends on its
 * time at that port, and the junction receives it. Prices cancel in every schedule, so the least
 * that each node and each junction can pay add up to a lower bound, whatever the prices are.
 */
final class Prices {
  final FactorGraph graph;

  /** By edge. */
  final CostRow[] price;

  /** By junction, then by node: no more than the least that it pays. */
  final long[] floor;

  /**
   * By input of an extreme, over its result's window: the least that it pays if it is no later than
   * the result, and how much more it pays if it equals the result.
   */
  private final CostRow[] within;

  private final CostRow[] binding;
  private final boolean[] stale;

  /** Scratch rows, of which each thread needs its own. */
  static final class Scratch {
    private final CostRow source = new CostRow();
    private final CostRow others = new CostRow();
    private final CostRow support = new CostRow();
  }

  Prices(FactorGraph graph) {
    this.graph = graph;
    price = rows(graph.edges);
    within = rows(graph.edges);
    binding = rows(graph.edges);
    stale = new boolean[graph.edges];
    floor = new long[graph.junctions + graph.network.nodes];
  }

  static CostRow[] rows(int count) {
    return Stream.generate(CostRow::new).limit(count).toArray(CostRow[]::new);
  }

  /** Gives the edge's price its port's window, and undefined values. */
  CostRow reset(MinPlus ops, int edge, Windows windows) {
    int port = graph.port[edge];
    ops.reset(price[edge], windows.first[port], windows.last[port]);
    stale[edge] = true;
    return price[edge];
  }

  void changed(int edge) {
    stale[edge] = true;
  }

  /** Moves a share of the node's belief into the junction, which only raises what that pays. */
  void give(MinPlus ops, int edge, CostRow share) {
    ops.subtract(price[edge], share);
    stale[edge] = true;
  }

  /** Makes the edge's price the least that its junction pays at each time of this port. */
  void collect(MinPlus ops, int edge, Windows windows, Scratch scratch) {
    int k = graph.junction[edge];
    int result = graph.firstEdge[k];
    CostRow message = price[edge];
    switch (graph.tie[k]) {
      case EQUALITY -> ops.negate(message, price[partner(edge)]);
      case ORDER -> {
        CostRow other = price[partner(edge)];
        ops.reset(scratch.source, other.first(), other.last());
        ops.negate(scratch.source, other);
        ops.runningMin(message, scratch.source, (edge == result) == graph.rule[k].largest());
      }
      case EXTREME -> collectExtreme(ops, edge, windows, scratch);
    }
    floor[k] =
        graph.tie[k] == FactorGraph.Tie.ORDER
            ? Math.min(ops.get(message, message.first()), ops.get(message, message.last()))
            : ops.least(message);
    ops.rebase(message, floor[k]);
    stale[edge] = true;
  }

  private int partner(int edge) {
    int other = graph.firstEdge[graph.junction[edge]];
    while (other == edge || !graph.isActive(other)) {
      other++;
    }
    return other;
  }

  /** No input is beyond the result, and one of them or the date equals it. */
  private void collectExtreme(MinPlus ops, int edge, Windows windows, Scratch scratch) {
    int k = graph.junction[edge];
    int result = graph.firstEdge[k];
    Rule rule = graph.rule[k];
    int first = price[result].first();
    int last = price[result].last();
    CostRow others = scratch.others;
    CostRow support = scratch.support;
    if (edge == result) {
      ops.fill(others, first, last, 0);
    } else {
      ops.reset(others, first, last);
      ops.negate(others, price[result]);
    }
    ops.fill(support, first, last, MinPlus.FAR);
    int from = last + 1;
    int to = first - 1;
    if (graph.dated[k]) {
      from = rule.largest() ? first : Math.max(first, windows.grid.down(rule.date()));
      to = rule.largest() ? Math.min(last, windows.grid.up(rule.date())) : last;
      for (int t = from; t <= to; t++) {
        ops.set(support, t, 0);
      }
    }
    for (int other = result + 1; other < graph.firstEdge[k + 1]; other++) {
      if (other != edge && graph.isActive(other)) {
        refresh(ops, other, first, last, rule.largest(), scratch.source);
        ops.add(others, first, last, within[other], 0);
        CostRow extra = binding[other];
        if (from > to) {
          ops.copy(support, extra.first(), extra.last(), extra, 0, 0);
        } else {
          ops.lower(support, extra.first(), extra.last(), extra, 0, 0);
        }
        from = Math.min(from, extra.first());
        to = Math.max(to, extra.last());
      }
    }
    CostRow message = price[edge];
    if (edge == result) {
      ops.sum(message, first, last, others, support, 0);
      return;
    }
    // Either another binds, at this input's time or beyond it, or this input binds itself.
    CostRow bound = scratch.source;
    ops.sum(bound, from, to, support, others, 0);
    ops.runningMin(message, bound, !rule.largest());
    ops.lower(
        message, Math.max(first, message.first()), Math.min(last, message.last()), others, 0, 0);
  }

  private void refresh(
      MinPlus ops, int edge, int first, int last, boolean largest, CostRow source) {
    if (stale[edge]) {
      CostRow own = price[edge];
      ops.reset(source, own.first(), own.last());
      ops.negate(source, own);
      ops.reset(within[edge], first, last);
      ops.runningMin(within[edge], source, largest);
      ops.reset(binding[edge], Math.max(first, own.first()), Math.min(last, own.last()));
      ops.negate(binding[edge], own);
      ops.subtract(binding[edge], within[edge]);
      stale[edge] = false;
    }
  }

  /** Adds up what a node pays at one of its ports. */
  void total(MinPlus ops, int node, int slot, Windows windows, CostRow sum) {
    int port = Port.of(node, slot);
    int first = windows.first[port];
    int last = windows.last[port];
    ops.reset(sum, first, last);
    boolean empty = true;
    for (int edge : graph.edgesOf[node]) {
      if (graph.port[edge] == port && graph.isActive(edge)) {
        if (empty) {
          ops.copy(sum, first, last, price[edge], 0, 0);
        } else {
          ops.add(sum, first, last, price[edge], 0);
        }
        empty = false;
      }
    }
    if (empty) {
      ops.fill(sum, first, last, 0);
    }
  }
}
