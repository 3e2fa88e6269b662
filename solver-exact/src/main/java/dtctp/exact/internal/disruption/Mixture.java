package dtctp.exact.internal.disruption;

import dtctp.exact.internal.minplus.SoftMin;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The smoothed relaxation's blend of scenarios. The scenario is one more variable of the message
 * passing, on which all activities must agree. Given what each option costs in the network, an
 * update finds each scenario's price for its quota, and from those a <i>charge</i> for each option
 * that stands in for its deviation. Any charges give a valid bound, so nothing here is trusted.
 */
public final class Mixture {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int ACTIVITIES_PER_JOB = 32;
  private static final int MOST_NEWTON_STEPS = 12;
  private static final double QUOTA_TOLERANCE = 0.02;

  /** All beliefs are renewed at once, which under momentum overshoots unless they move part way. */
  private static final double BELIEF_STEP = 0.3;

  /** An option this many temperatures dearer than the best keeps only a trace of likelihood. */
  private static final double NEGLIGIBLE = 10;

  private static final double TRACE = 1e-6;

  private final TimeNetwork network;
  private final List<Candidate> candidates;
  private final int activities;
  private final int[] shares;

  /** By option: its cost in the network, and its charge. */
  private final double[] belief;

  private final long[] charge;

  /** The open options, activity by activity, and their deviations in ticks. */
  private final int[] open;

  private final int[] firstOpen;
  private final double[] deviation;

  /**
   * By candidate and activity: its cost if it counts, if it is spared, and at the quota's price.
   */
  private final double[][] counted;

  private final double[][] spared;
  private final double[][] value;

  /** By candidate, how much dearer it is than the best. */
  private final double[] excess;

  private final SoftMin[] softMin;
  private final double totalShares;
  private final Jobs jobs;
  private double temperature;

  /** Runs numbered jobs in any order, perhaps on several threads. */
  public interface Jobs {
    void run(int count, IntConsumer job);
  }

  /**
   * Takes propagated windows, and the number of shares into which each activity splits its belief.
   */
  public Mixture(
      Windows windows,
      List<Candidate> candidates,
      int[] shares,
      double[] belief,
      long[] charge,
      Jobs jobs) {
    this.belief = belief;
    this.charge = charge;
    this.jobs = jobs;
    network = windows.grid.network;
    this.candidates = candidates;
    this.shares = shares;
    activities = network.problem.size;
    open = IntStream.range(0, network.firstOption(activities)).filter(windows::allows).toArray();
    firstOpen = new int[activities + 1];
    for (int k = 0; k < open.length; k++) {
      firstOpen[network.variants[open[k] / 2].node() + 1] = k + 1;
    }
    deviation = new double[open.length];
    Arrays.setAll(
        deviation, k -> network.ticks.near((double) network.variants[open[k] / 2].deviation()));
    counted = new double[candidates.size()][activities];
    spared = new double[candidates.size()][activities];
    value = new double[candidates.size()][activities];
    excess = new double[candidates.size()];
    softMin = new SoftMin[activities];
    totalShares = Arrays.stream(shares, 0, activities).sum();
  }

  /** Whether no option is ever charged. */
  public boolean isTrivial() {
    return candidates.get(0).scenario.kind() == Scenario.Kind.UNDISRUPTED;
  }

  /** Takes what a pass found that each option costs in the network. */
  public void noteBeliefs(long[] found) {
    // With calendars the first beliefs are far off, and without charges none feeds back.
    double step = isTrivial() && network.problem.graph.hasCalendars() ? 1 : BELIEF_STEP;
    for (int j = 0; j < activities; j++) {
      long least = Long.MAX_VALUE;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        least = Math.min(least, found[open[k]]);
      }
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        belief[open[k]] += step * ((double) (found[open[k]] - least) - belief[open[k]]);
      }
    }
  }

  /** Weighs the scenarios at the present beliefs, and fills in the charges. */
  public void update(double temperature) {
    this.temperature = temperature;
    if (isTrivial()) {
      return;
    }
    Arrays.setAll(softMin, j -> new SoftMin(shares[j] * temperature));
    jobs.run(excess.length, c -> excess[c] = price(c));
    double best = Arrays.stream(excess).min().orElseThrow();
    double sum = 0;
    for (int c = 0; c < excess.length; c++) {
      excess[c] = excess[c] == NONE ? NONE : excess[c] - best;
      candidates.get(c).likelihood = StrictMath.exp(-excess[c] / (totalShares * temperature));
      sum += candidates.get(c).likelihood;
    }
    for (Candidate candidate : candidates) {
      candidate.likelihood /= Math.max(1, sum);
    }
    double[] charges = new double[open.length];
    charges(0, excess.length, charges);
    for (int j = 0; j < activities; j++) {
      double least = NONE;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        least = Math.min(least, charges[k]);
      }
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        charge[open[k]] = least == NONE ? 0 : network.ticks.clamp((long) (charges[k] - least));
      }
    }
  }

  /** The candidate's cost at the best price for its quota; infinite if that cannot be met. */
  private double price(int c) {
    Candidate candidate = candidates.get(c);
    int surely = 0;
    int possibly = 0;
    for (int j = 0; j < activities; j++) {
      SoftMin min = softMin[j];
      double ifCounted = NONE;
      double ifSpared = NONE;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        Role role = candidate.roles[open[k]];
        if (role.canCount) {
          ifCounted = min.of(ifCounted, belief[open[k]] + (role.paysIfCounted ? deviation[k] : 0));
        }
        if (role.canBeSpared) {
          ifSpared = min.of(ifSpared, belief[open[k]]);
        }
      }
      if (ifCounted == NONE && ifSpared == NONE) {
        return NONE;
      }
      counted[c][j] = ifCounted;
      spared[c][j] = ifSpared;
      surely += ifSpared == NONE ? 1 : 0;
      possibly += ifCounted == NONE ? 0 : 1;
    }
    if (surely > candidate.quota || possibly < candidate.quota) {
      return NONE;
    }
    double price = meetQuota(counted[c], spared[c], candidate);
    candidate.quotaPrice = price;
    double total = price * candidate.quota;
    for (int j = 0; j < activities; j++) {
      value[c][j] = softMin[j].of(counted[c][j] - price, spared[c][j]);
      total += value[c][j];
    }
    return total;
  }

  /** Newton's method within a bracket, for the price at which as many count as the quota says. */
  private double meetQuota(double[] ifCounted, double[] ifSpared, Candidate candidate) {
    double low = NONE;
    double high = -NONE;
    for (int j = 0; j < activities; j++) {
      double extra = ifCounted[j] - ifSpared[j];
      if (Double.isFinite(extra)) {
        low = Math.min(low, extra - softMin[j].reach);
        high = Math.max(high, extra + softMin[j].reach);
      }
    }
    if (low == NONE) {
      return candidate.quotaPrice;
    }
    double price = Math.max(low, Math.min(high, candidate.quotaPrice));
    double stride = 4 * softMin[0].reach;
    for (int step = 0; step < MOST_NEWTON_STEPS; step++, stride *= 4) {
      double shortfall = candidate.quota;
      double slope = 0;
      for (int j = 0; j < activities; j++) {
        double advantage = ifSpared[j] - ifCounted[j] + price;
        shortfall -= softMin[j].weight(advantage);
        slope += softMin[j].density(advantage);
      }
      if (Math.abs(shortfall) < QUOTA_TOLERANCE) {
        break;
      }
      low = shortfall > 0 ? price : low;
      high = shortfall > 0 ? high : price;
      double next = price + Math.max(-stride, Math.min(stride, shortfall / slope));
      price = next > low && next < high ? next : (low + high) / 2;
    }
    return price;
  }

  /** Each open option's charge if only a range of the candidates is allowed. */
  private void charges(int from, int to, double[] charges) {
    Arrays.fill(charges, NONE);
    jobs.run(
        (activities + ACTIVITIES_PER_JOB - 1) / ACTIVITIES_PER_JOB,
        job -> charges(from, to, job * ACTIVITIES_PER_JOB, charges));
  }

  private void charges(int from, int to, int firstActivity, double[] charges) {
    int end = Math.min(activities, firstActivity + ACTIVITIES_PER_JOB);
    for (int c = from; c < to; c++) {
      if (excess[c] == NONE) {
        continue;
      }
      Candidate candidate = candidates.get(c);
      double perShare = excess[c] / totalShares;
      for (int j = firstActivity; j < end; j++) {
        SoftMin min = softMin[j];
        double agreement = shares[j] * perShare - value[c][j];
        for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
          Role role = candidate.roles[open[k]];
          if (role.canCount) {
            double paid = role.paysIfCounted ? deviation[k] : 0;
            charges[k] = min.of(charges[k], agreement + paid - candidate.quotaPrice);
          }
          if (role.canBeSpared) {
            charges[k] = min.of(charges[k], agreement);
          }
        }
      }
    }
  }

  /**
   * About how many ticks the relaxation saves by blending the candidates before this one with the
   * rest: the covariance of the side that is taken with the charge of the option that is taken.
   */
  public double blendingGain(int cut) {
    double[][] sides = {new double[open.length], new double[open.length]};
    charges(0, cut, sides[0]);
    charges(cut, excess.length, sides[1]);
    double[] one = weights(k -> sides[0][k], 0);
    double[] other = weights(k -> sides[1][k], 0);
    double typical = Arrays.stream(deviation).average().orElse(0) / 2;
    double gain = 0;
    for (int j = 0; j < activities; j++) {
      double shift = 0;
      double weight = 0;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        double both = one[open[k]] + other[open[k]];
        if (Double.isFinite(sides[1][k] - sides[0][k])) {
          shift += both * (sides[1][k] - sides[0][k]);
          weight += both;
        }
      }
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        if (sides[0][k] != sides[1][k]) {
          double change = sides[1][k] - sides[0][k] - (weight > 0 ? shift / weight : 0);
          double moved = one[open[k]] - other[open[k]];
          gain += moved * Math.max(-typical, Math.min(typical, change));
        }
      }
    }
    double before = candidates.subList(0, cut).stream().mapToDouble(c -> c.likelihood).sum();
    return before * (1 - before) * gain;
  }

  /** How likely each option of an activity is; above zero exactly if the windows allow it. */
  public double[] likelihood() {
    return weights(k -> (double) charge[open[k]], TRACE);
  }

  /** By option, its weight among those of its activity, given each open option's charge. */
  private double[] weights(IntToDoubleFunction charges, double trace) {
    double[] weights = new double[network.firstOption(activities)];
    for (int j = 0; j < activities; j++) {
      double least = NONE;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        weights[open[k]] = belief[open[k]] + charges.applyAsDouble(k);
        least = Math.min(least, weights[open[k]]);
      }
      double sum = 0;
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        double above =
            least == NONE ? NONE : (weights[open[k]] - least) / (shares[j] * temperature);
        weights[open[k]] = above < NEGLIGIBLE ? StrictMath.exp(-above) : trace / above;
        sum += weights[open[k]];
      }
      for (int k = firstOpen[j]; k < firstOpen[j + 1]; k++) {
        weights[open[k]] /= Math.max(1, sum);
      }
    }
    return weights;
  }
}
