package dtctp.exact.internal.dual;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Mixture;
import dtctp.exact.internal.dual.Passes.Pass;
import dtctp.exact.internal.linear.Arcs;
import dtctp.exact.internal.linear.Flow;
import dtctp.exact.internal.minplus.CostRow;
import dtctp.exact.internal.minplus.SoftMinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Ticks;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Variant;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Looks for good prices, by smoothed passes with Nesterov's momentum at a falling temperature.
 * Exact passes alone would stall below the dual's maximum. Nothing here needs to be right, since
 * the {@link Certifier} takes any prices.
 */
public final class Ascent {
  private static final double MOMENTUM = 0.99;

  /** The momentum after k rounds is k / (k + RAMP), up to its limit. */
  private static final int RAMP = 2;

  private final Passes passes;
  private final TimeNetwork network;
  private final FactorGraph graph;
  private final Charges charges;
  private final SoftMinPlus ops;
  private final CostRow[] previous;
  private final double[] rates;
  private final double[] beliefs;
  private final double[] previousRates;
  private final double[] previousBeliefs;

  /** One ascent on given windows and scenarios. Starting another ends it. */
  public final class Climb {
    public final Mixture mixture;
    private final Windows windows;
    private final boolean balancing;
    private int age;

    private Climb(Windows windows, List<Candidate> candidates, boolean balancing) {
      this.windows = windows;
      Mixture.Jobs jobs = (count, job) -> passes.share(count, (worker, k) -> job.accept(k));
      this.mixture = new Mixture(windows, candidates, graph.shares, beliefs, charges.option, jobs);
      this.balancing = balancing && windows.grid.step > 1 && !windows.grid.aligned;
    }

    /** Cools evenly between two temperatures; the observer sees the last pass. */
    public void run(int rounds, double from, double to, Passes.@Nullable Observer observer) {
      double cooling = StrictMath.pow(to / from, 1.0 / rounds);
      double temperature = from;
      for (int round = 1; round <= rounds; round++) {
        temperature *= cooling;
        double speed = Math.max(0, age++ - 1);
        extrapolate(Math.min(MOMENTUM, speed / (speed + RAMP)), balancing);
        charges.setPremiums(windows.grid, rates);
        mixture.update(temperature);
        passes.run(windows, new Pass(true, temperature));
        Pass back = new Pass(false, temperature);
        back.survey = balancing || !mixture.isTrivial() || round == rounds;
        back.observer = round == rounds ? observer : null;
        passes.run(windows, back);
        if (back.survey) {
          mixture.noteBeliefs(charges.optionLeast);
        }
        if (balancing) {
          RateBalance.adjust(rates, passes, windows, temperature);
        }
      }
    }

    public void dropMomentum() {
      age = 0;
    }

    /** Goes on with other scenarios in the same windows, and keeps the momentum. */
    public Climb with(List<Candidate> candidates) {
      Climb climb = new Climb(windows, candidates, balancing);
      climb.age = age;
      return climb;
    }

    public Position position() {
      @Nullable CostRow[] prices = new CostRow[graph.edges];
      for (int edge = 0; edge < prices.length; edge++) {
        prices[edge] = graph.holdsState(edge) ? ops.snapshot(passes.soft.price[edge]) : null;
      }
      return new Position(windows.grid.step, prices, rates.clone(), beliefs.clone());
    }
  }

  public Ascent(Passes passes) {
    this.passes = passes;
    network = passes.network;
    graph = passes.graph;
    charges = passes.charges;
    ops = passes.own.softOps;
    previous = Prices.rows(graph.edges);
    rates = new double[network.lanes * network.variants.length];
    previousRates = new double[rates.length];
    beliefs = new double[network.options()];
    previousBeliefs = new double[beliefs.length];
  }

  /** The flow's linear prices, on these windows. */
  public Position position(Arcs arcs, Flow flow, Windows windows) {
    Ticks ticks = network.ticks;
    long step = windows.grid.step;
    double[] inputSlope = arcs.inputSlopes(flow);
    double[] edgeSlope = new double[graph.edges];
    double[] portSlope = new double[Port.SLOTS * network.nodes];
    for (int k = 0, input = 0; k < graph.junctions; k++) {
      for (int edge = graph.firstEdge[k] + 1; edge < graph.firstEdge[k + 1]; edge++) {
        edgeSlope[edge] = inputSlope[input++];
        edgeSlope[graph.firstEdge[k]] -= edgeSlope[edge];
      }
    }
    for (int edge = 0; edge < graph.edges; edge++) {
      portSlope[graph.port[edge]] += edgeSlope[edge];
    }
    @Nullable CostRow[] prices = new CostRow[graph.edges];
    for (int edge = 0; edge < graph.edges; edge++) {
      if (edgeSlope[edge] != 0) {
        CostRow row = new CostRow();
        ops.reset(row, windows.first[graph.port[edge]], windows.last[graph.port[edge]]);
        double slope = ticks.near(edgeSlope[edge] * step);
        for (int t = row.first(); t <= row.last(); t++) {
          ops.set(row, t, ticks.clamp((long) (slope * (t - row.first()))));
        }
        prices[edge] = row;
      }
    }
    double[] slopes = new double[rates.length];
    double[] costs = new double[beliefs.length];
    for (int v = 0; v < network.variants.length; v++) {
      Variant variant = network.variants[v];
      double slope = 0;
      for (int lane = 0; lane < network.lanesOf(variant.node()); lane++) {
        double own = portSlope[Port.of(variant.node(), Port.slot(lane, Port.FINISH))];
        // An absorber rounds both its finishes in the latest schedule.
        slopes[v * network.lanes + (variant.absorbs() ? 1 : lane)] += ticks.near(own * step);
        slope += own;
      }
      costs[2 * v] = costs[2 * v + 1] = ticks.near(variant.cost() + slope * variant.duration());
    }
    return new Position(step, prices, slopes, costs);
  }

  /**
   * Starts at rest, on propagated windows.
   *
   * @param balancing whether the rates may move; not once a start was removed on their strength
   */
  public Climb start(
      Windows windows, List<Candidate> candidates, Position from, boolean balancing) {
    passes.restrictTo(windows);
    long step = windows.grid.step;
    double stretch = (double) step / from.step();
    for (int edge = 0; edge < graph.edges; edge++) {
      if (graph.isActive(edge)) {
        CostRow price = passes.soft.reset(ops, edge, windows);
        CostRow stored = from.prices()[edge];
        if (stored == null) {
          ops.fill(price, price.first(), price.last(), 0);
        } else {
          ops.resample(price, stored, Port.isTime(graph.port[edge]) ? stretch : 1);
        }
        if (graph.holdsState(edge)) {
          ops.fill(previous[edge], price.first(), price.last(), 0);
        }
      }
    }
    Arrays.setAll(rates, k -> from.rates()[k] * stretch);
    System.arraycopy(from.beliefs(), 0, beliefs, 0, beliefs.length);
    return new Climb(windows, candidates, balancing);
  }

  private void extrapolate(double momentum, boolean balancing) {
    passes.shareEdges(
        (worker, edge) -> {
          if (graph.holdsState(edge)) {
            worker.softOps.extrapolate(passes.soft.price[edge], previous[edge], (float) momentum);
            passes.soft.changed(edge);
          }
        });
    extrapolate(beliefs, previousBeliefs, momentum);
    if (balancing) {
      extrapolate(rates, previousRates, momentum);
    }
  }

  private static void extrapolate(double[] values, double[] before, double momentum) {
    for (int k = 0; k < values.length; k++) {
      double value = values[k];
      values[k] = value + momentum * (value - before[k]);
      before[k] = value;
    }
  }
}
