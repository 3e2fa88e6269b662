package dtctp.exact.internal.dual;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Mixture;
import dtctp.exact.internal.dual.Passes.Pass;
import dtctp.exact.internal.minplus.Row;
import dtctp.exact.internal.minplus.SoftMinPlus;
import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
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
  private static final double MOMENTUM = Double.parseDouble(System.getProperty("x.mom", "0.99"));
  static final double BM = Double.parseDouble(System.getProperty("x.bm", "1")),
      BD = Double.parseDouble(System.getProperty("x.bd", "0.3")),
      RM = Double.parseDouble(System.getProperty("x.rm", "1")),
      RD = Double.parseDouble(System.getProperty("x.rd", "0.2"));
  static final boolean SYM = Boolean.getBoolean("x.sym");
  private static final int RAMP = Integer.getInteger("x.ramp", 2);
  private static final int EDGES_PER_JOB = 64;

  /** An option this many temperatures dearer than the best keeps only a trace of likelihood. */
  private static final double NEGLIGIBLE = 10;

  private static final double TRACE = 1e-6;

  private final Passes passes;
  private final TimeNetwork network;
  private final FactorGraph graph;
  private final Charges charges;
  private final SoftMinPlus ops;
  private final Row[] previous;
  private final double[] rates;
  private final double[] beliefs;
  private final double[] previousRates;
  private final double[] previousBeliefs;

  /** One ascent on given windows and scenarios. Starting another ends it. */
  public final class Climb {
    private final Windows windows;
    private final Mixture mixture;
    private final boolean balancing;
    private double temperature;
    private int age;

    private Climb(Windows windows, List<Candidate> candidates, boolean balancing) {
      this.windows = windows;
      this.mixture = new Mixture(windows, candidates, graph.shares);
      this.balancing = balancing && windows.grid.step > 1;
    }

    /** Cools evenly between two temperatures; the observer sees the last pass. */
    public void run(int rounds, double from, double to, Passes.@Nullable Observer observer) {
      double cooling = StrictMath.pow(to / from, 1.0 / rounds);
      temperature = from;
      for (int round = 1; round <= rounds; round++) {
        temperature *= cooling;
        double speed = Math.max(0, age++ - 1);
        extrapolate(Math.min(MOMENTUM, speed / (speed + RAMP)), balancing);
        charges.setPremiums(windows.grid, rates);
        if (!mixture.isTrivial()) {
          mixture.update(beliefs, temperature, charges.option);
        }
        Pass ahead = new Pass(true, temperature);
        ahead.survey = SYM;
        passes.run(windows, ahead);
        if (SYM) {
          noteBeliefs(windows);
          if (balancing) {
            balanceRates(windows, temperature);
            charges.setPremiums(windows.grid, rates);
          }
          if (!mixture.isTrivial()) mixture.update(beliefs, temperature, charges.option);
        }
        Pass back = new Pass(false, temperature);
        back.survey = balancing || !mixture.isTrivial() || round == rounds;
        back.observer = round == rounds ? observer : null;
        passes.run(windows, back);
        if (back.survey) {
          noteBeliefs(windows);
        }
        if (balancing) {
          balanceRates(windows, temperature);
        }
      }
    }

    /** Goes on with other scenarios in the same windows, and keeps the momentum. */
    public Climb with(List<Candidate> candidates) {
      Climb climb = new Climb(windows, candidates, balancing);
      climb.age = age;
      return climb;
    }

    /** See {@link Mixture#blendingGain}. */
    public double blendingGain(int cut) {
      return mixture.blendingGain(cut, beliefs);
    }

    /** See {@link Mixture#rangeGain}. */
    public double rangeGain(Candidate candidate, double[] likelihood) {
      return mixture.rangeGain(candidate, likelihood);
    }

    /** How likely each option of an activity is; above zero exactly if the windows allow it. */
    public double[] likelihood() {
      double[] likelihood = new double[network.firstOption(network.problem.size)];
      for (int j = 0; j < network.problem.size; j++) {
        int first = network.firstOption(j);
        int end = network.firstOption(j + 1);
        double least = Double.POSITIVE_INFINITY;
        for (int o = first; o < end; o++) {
          least = windows.allows(o) ? Math.min(least, beliefs[o] + charges.option[o]) : least;
        }
        double sum = 0;
        for (int o = first; o < end; o++) {
          if (windows.allows(o)) {
            double excess =
                (beliefs[o] + charges.option[o] - least) / (graph.shares[j] * temperature);
            likelihood[o] = excess < NEGLIGIBLE ? StrictMath.exp(-excess) : TRACE / excess;
            sum += likelihood[o];
          }
        }
        for (int o = first; o < end; o++) {
          likelihood[o] /= sum;
        }
      }
      return likelihood;
    }

    /** About how many ticks the smoothing costs for each tick of temperature. */
    public double entropy() {
      return Arrays.stream(graph.shares).sum();
    }

    public Position position() {
      @Nullable Row[] prices = new Row[graph.edges];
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
    ops = new SoftMinPlus(network.ticks.largest);
    previous = Prices.rows(graph.edges);
    rates = new double[network.lanes * network.variants.length];
    previousRates = new double[rates.length];
    beliefs = new double[network.options()];
    previousBeliefs = new double[beliefs.length];
  }

  /** No prices at all. */
  public Position origin() {
    double[] costs = new double[beliefs.length];
    Arrays.setAll(costs, o -> network.ticks.near((double) network.variants[o / 2].cost()));
    return new Position(0, new Row[graph.edges], new double[rates.length], costs);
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
    double stretch = (double) step / Math.max(1, from.step);
    for (int edge = 0; edge < graph.edges; edge++) {
      if (graph.isActive(edge)) {
        Row price = passes.soft.reset(ops, edge, windows);
        Row stored = from.prices[edge];
        if (stored == null) {
          ops.fill(price, 0);
        } else {
          ops.resample(price, stored, Port.slotOf(graph.port[edge]) == Port.MODE ? 1 : stretch);
        }
        if (graph.holdsState(edge)) {
          ops.reset(previous[edge], price.first(), price.last());
          ops.fill(previous[edge], 0);
        }
      }
    }
    Arrays.setAll(rates, k -> from.rates[k] * stretch);
    System.arraycopy(from.beliefs, 0, beliefs, 0, beliefs.length);
    return new Climb(windows, candidates, balancing);
  }

  private void extrapolate(double momentum, boolean balancing) {
    passes.share(
        (graph.edges + EDGES_PER_JOB - 1) / EDGES_PER_JOB,
        (worker, job) -> {
          int end = Math.min(graph.edges, (job + 1) * EDGES_PER_JOB);
          for (int edge = job * EDGES_PER_JOB; edge < end; edge++) {
            if (graph.holdsState(edge)) {
              worker.softOps.extrapolate(passes.soft.price[edge], previous[edge], (float) momentum);
              passes.soft.changed(edge);
            }
          }
        });
    extrapolate(beliefs, previousBeliefs, BM * momentum);
    if (balancing) {
      extrapolate(rates, previousRates, RM * momentum);
    }
  }

  private static void extrapolate(double[] values, double[] before, double momentum) {
    for (int k = 0; k < values.length; k++) {
      double value = values[k];
      values[k] = value + momentum * (value - before[k]);
      before[k] = value;
    }
  }

  private void noteBeliefs(Windows windows) {
    for (int j = 0; j < network.problem.size; j++) {
      long least = Long.MAX_VALUE;
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        least = windows.allows(o) ? Math.min(least, charges.optionLeast[o]) : least;
      }
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        if (windows.allows(o)) {
          beliefs[o] += BD * ((double) (charges.optionLeast[o] - least) - beliefs[o]);
        }
      }
    }
  }

  /** Sets each rate so that the relaxation rounds up as often as the duration's fraction says. */
  private void balanceRates(Windows windows, double temperature) {
    TimeGrid grid = windows.grid;
    for (int node = 0; node < network.nodes; node++) {
      for (int lane = 0; lane < network.lanesOf(node); lane++) {
        double sum = 0;
        int count = 0;
        for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
          int down = grid.placement(v, lane);
          if (roundsBothWays(windows, v, down)) {
            double dearer =
                (double) (charges.placementLeast[down + 1] - charges.placementLeast[down]);
            double rate =
                rates[down / 2]
                    + RD * (dearer + graph.shares[node] * temperature * grid.logOdds[down / 2]);
            rates[down / 2] = (double) network.ticks.clamp((long) rate);
            sum += rates[down / 2];
            count++;
          }
        }
        // The others get a guess, which a finer grid can start from.
        for (int v = network.firstVariant[node]; v < network.firstVariant[node + 1]; v++) {
          int down = grid.placement(v, lane);
          if (count > 0 && !roundsBothWays(windows, v, down)) {
            rates[down / 2] = sum / count;
          }
        }
      }
    }
  }

  private static boolean roundsBothWays(Windows windows, int variant, int down) {
    return windows.allowsVariant(variant)
        && windows.from[down] <= windows.to[down]
        && windows.from[down + 1] <= windows.to[down + 1];
  }
}
