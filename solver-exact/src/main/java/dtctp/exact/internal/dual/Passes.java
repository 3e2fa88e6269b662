package dtctp.exact.internal.dual;

import dtctp.core.solving.WorkerPool;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.ExactMinPlus;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.minplus.SoftMinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sequential reweighted message passing (SRMP, Kolmogorov 2015). A pass visits the nodes in order.
 * Each collects what the junctions behind it have learnt, and gives an equal share of its belief to
 * each junction ahead. Both moves change prices only, and with the exact minimum neither lowers the
 * sum of the floors, which after one whole pass is a lower bound.
 *
 * <p>Threads take nodes in order, and wait for the earlier nodes of their junctions. So the result
 * does not depend on their number.
 */
public final class Passes implements AutoCloseable {
  private static final int NODES_PER_POLL = 64;
  private static final int EDGES_PER_JOB = 64;

  /** Below this effort for each node, threads would spend their time on handing over. */
  private static final long SHARED_EFFORT = 1500;

  private static final int SPINS = 200;

  public final TimeNetwork network;
  final FactorGraph graph;
  final Charges charges;
  final Prices soft;
  final Prices exact;
  public final Meter meter;

  final Worker own;
  private final @Nullable WorkerPool<Worker> pool;
  private final AtomicIntegerArray visited;
  private long effort;
  private volatile boolean abandoned;

  /** One thread's scratch space. */
  static final class Worker {
    final SoftMinPlus softOps;
    final Belief softBelief;
    final Belief exactBelief;
    final Prices.Scratch scratch = new Prices.Scratch();

    private Worker(TimeNetwork network, Charges charges) {
      // A quarter of the largest message is about the range of the whole objective.
      softOps =
          new SoftMinPlus(network.ticks.largest, network.ticks.largest / 4 / network.problem.size);
      softBelief = new Belief(softOps, charges);
      exactBelief = new Belief(new ExactMinPlus(network.ticks.largest), charges);
    }
  }

  /** Looks at a node's smoothed marginals; any thread may call it. */
  public interface Observer {
    void see(int port, MinPlus ops, CostRow marginal, CostRow price, double temperature);
  }

  /** The settings of one pass. */
  static final class Pass {
    final boolean forward;

    /** In ticks; zero for an exact pass. */
    final double temperature;

    boolean survey;

    /** Whether each node gives only half as much, and so keeps some of its belief. */
    boolean thrifty;

    @Nullable Observer observer;

    /** If present, it loses the starts and options with which the bound exceeds the ceiling. */
    @Nullable Windows narrowed;

    long ceiling;

    Pass(boolean forward, double temperature) {
      this.forward = forward;
      this.temperature = temperature;
    }
  }

  public Passes(TimeNetwork network, Meter meter, int threads) {
    this.network = network;
    this.meter = meter;
    graph = new FactorGraph(network);
    charges = new Charges(network);
    soft = new Prices(graph);
    exact = new Prices(graph);
    visited = new AtomicIntegerArray(graph.junctions);
    own = new Worker(network, charges);
    pool = threads > 1 ? new WorkerPool<>(threads, () -> new Worker(network, charges)) : null;
  }

  /** Prepares passes over these windows, which must be propagated. */
  void restrictTo(Windows windows) {
    graph.restrictTo(windows);
    effort = effort(windows);
  }

  /** About how many nanoseconds a pass takes on these windows, with the junctions of the last. */
  public long effort(Windows windows) {
    long rows = 0;
    for (int v = 0; v < network.variants.length; v++) {
      rows += windows.allowsVariant(v) ? 1 : 0;
    }
    long perStart = network.exactSlack ? 8 : network.lanes == 2 ? 6 : 1;
    long total = perStart * (windows.starts() / 2 + 30 * rows);
    for (int edge = 0; edge < graph.edges; edge++) {
      if (graph.isActive(edge)) {
        int port = graph.port[edge];
        long weight = graph.tie[graph.junction[edge]] == FactorGraph.Tie.EXTREME ? 6 : 2;
        total += weight * (windows.last[port] - windows.first[port] + 30);
      }
    }
    return total;
  }

  /** Runs numbered jobs, on all threads if the windows are large enough. */
  void share(int jobs, ObjIntConsumer<Worker> job) {
    if (pool != null && isShared()) {
      pool.run(jobs, job);
    } else {
      for (int k = 0; k < jobs; k++) {
        job.accept(own, k);
      }
    }
  }

  /** Runs a job for each edge, shared out in batches. */
  void shareEdges(ObjIntConsumer<Worker> job) {
    share(
        (graph.edges + EDGES_PER_JOB - 1) / EDGES_PER_JOB,
        (worker, batch) -> {
          int end = Math.min(graph.edges, (batch + 1) * EDGES_PER_JOB);
          for (int edge = batch * EDGES_PER_JOB; edge < end; edge++) {
            job.accept(worker, edge);
          }
        });
  }

  private boolean isShared() {
    return pool != null && effort >= SHARED_EFFORT * network.nodes;
  }

  void run(Windows windows, Pass pass) {
    meter.poll();
    int nodes = network.nodes;
    if (isShared() && pass.narrowed == null) {
      for (int k = 0; k < graph.junctions; k++) {
        visited.setPlain(k, 0);
      }
      share(nodes, (worker, k) -> visitInTurn(worker, k, windows, pass));
      if (abandoned) {
        meter.poll();
      }
    } else {
      long bound = pass.narrowed == null ? 0 : bound();
      for (int k = 0; k < nodes; k++) {
        if (k % NODES_PER_POLL == NODES_PER_POLL - 1) {
          meter.poll();
        }
        bound = visit(own, node(k, pass), windows, pass, bound);
      }
    }
    meter.count(effort);
  }

  /** The sum of the exact floors. */
  long bound() {
    return Arrays.stream(exact.floor).sum();
  }

  private int node(int k, Pass pass) {
    return network.order[pass.forward ? k : network.nodes - 1 - k];
  }

  private void visitInTurn(Worker worker, int k, Windows windows, Pass pass) {
    int node = node(k, pass);
    if (k % NODES_PER_POLL == 0 && meter.isOver()) {
      abandoned = true;
    }
    boolean done = false;
    try {
      for (int edge : graph.edgesOf[node]) {
        int junction = graph.junction[edge];
        int turn = pass.forward ? graph.turn[edge] : graph.members[junction] - 1 - graph.turn[edge];
        for (int spins = 0;
            graph.isActive(edge) && visited.getAcquire(junction) < turn && !abandoned;
            spins++) {
          pause(spins);
        }
      }
      if (!abandoned) {
        visit(worker, node, windows, pass, 0);
        for (int edge : graph.edgesOf[node]) {
          if (graph.isActive(edge)) {
            int junction = graph.junction[edge];
            visited.setRelease(junction, visited.getPlain(junction) + 1);
          }
        }
        done = true;
      }
    } finally {
      if (!done) {
        abandoned = true;
      }
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // only speed depends on it, with more threads than cores
  private static void pause(int spins) {
    if (spins < SPINS) {
      Thread.onSpinWait();
    } else {
      Thread.yield();
    }
  }

  /** Takes and returns the sum of the floors, which only a narrowing pass needs. */
  private long visit(Worker worker, int node, Windows windows, Pass pass, long bound) {
    boolean isExact = pass.temperature == 0;
    Prices prices = isExact ? exact : soft;
    Belief belief = isExact ? worker.exactBelief : worker.softBelief;
    MinPlus ops = belief.ops;
    ops.temperature(pass.temperature);
    long others = bound - prices.floor[graph.junctions + node];
    int giving = 0;
    int linked = 0;
    for (int edge : graph.edgesOf[node]) {
      if (graph.collects(edge, pass.forward)) {
        others -= prices.floor[graph.junction[edge]];
        prices.collect(ops, edge, windows, worker.scratch);
        others += prices.floor[graph.junction[edge]];
      }
      int slot = 1 << Port.slotOf(graph.port[edge]);
      giving |= graph.gives(edge, pass.forward) ? slot : 0;
      linked |= graph.isActive(edge) ? slot : 0;
    }
    int wanted = pass.observer != null ? linked : giving;
    if (wanted == 0 && isExact) {
      wanted = 1 << Port.START;
    }
    if (wanted == 0 && !pass.survey) {
      return bound;
    }
    int shares = graph.shares[node];
    ops.temperature(shares * pass.temperature);
    Belief.Removal removal =
        pass.narrowed == null ? null : new Belief.Removal(pass.narrowed, pass.ceiling - others);
    belief.compute(node, prices, windows, linked, wanted, pass.survey, removal);
    long least = MinPlus.FAR;
    for (int slots = wanted; slots != 0; slots &= slots - 1) {
      int slot = Integer.numberOfTrailingZeros(slots);
      if (isExact || least == MinPlus.FAR) {
        least = Math.min(least, ops.least(belief.marginal[slot]));
      }
      if (pass.observer != null) {
        pass.observer.see(
            Port.of(node, slot),
            ops,
            belief.marginal[slot],
            belief.price[slot],
            shares * pass.temperature);
      }
    }
    long largest = network.ticks.largest;
    for (int slots = giving; slots != 0; slots &= slots - 1) {
      CostRow marginal = belief.marginal[Integer.numberOfTrailingZeros(slots)];
      ops.share(marginal, least, pass.thrifty ? 2 * shares : shares);
    }
    for (int edge : graph.edgesOf[node]) {
      if (graph.gives(edge, pass.forward)) {
        prices.give(ops, edge, belief.marginal[Port.slotOf(graph.port[edge])]);
      }
    }
    // A floor may always be lowered, and this limit keeps their sum from overflowing.
    long floor = Math.min(least, (graph.edgesOf[node].length + 8) * largest);
    prices.floor[graph.junctions + node] = floor;
    return others + floor;
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.close();
    }
  }
}
