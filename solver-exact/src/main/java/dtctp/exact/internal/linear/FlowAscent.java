package dtctp.exact.internal.linear;

import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.subsearch.Meter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * One stage of solving the linear relaxation of a scenario, as a game. Each vertex moves flow to
 * its longest arcs and each activity moves to its cheapest options, in turn and by regret matching+
 * (Tammelin 2014). One round carries news across the whole network, however deep. The other
 * variables follow their gradients. Nothing here needs to be right, since {@link FlowBound} takes
 * any flow.
 */
final class FlowAscent {
  /** A vertex starts with regrets of so many mean durations, which slows its first moves. */
  private static final double ARC_INERTIA = 15;

  /** With more arcs than this, each would get too little of that, so it grows in proportion. */
  private static final double FEW_ARCS = 8;

  /** The first step of the total, as a share of itself, and of the quota's price, in deviations. */
  private static final double MULTIPLIER_STEP = 0.2;

  /** The mean durations by which a gap grows if the cuts ask one usual flow too much of it. */
  private static final double GAP_STEP = 0.4;

  /** A cut is dropped if its weight is below this share of the usual flow through an activity. */
  private static final double NEGLIGIBLE = 0.001;

  private static final int ROUNDS_PER_UNIT = 25;
  private static final float NEVER = -1e30f;

  private final Arcs arcs;
  private final int searches;
  private final Actions actions;
  private final CutWeights cuts;

  /** By arc. */
  private final float[] constant;

  private final float[] shares;
  private final float[] regret;
  private final float[] length;
  private final float[] gaps;
  private final float[] asked;

  /** By vertex: the mean length of the flow's paths to it, and the flow through it. */
  private final float[] time;

  private final float[] through;

  /** By term, its price. */
  private final double[] slope;

  private final double usualFlow;
  private final float gapStride;
  private final Multiplier total;
  private final Multiplier quotaPrice;

  /** Sums over the rounds, in which later ones weigh more. */
  private final float[] flowSum;

  private final float[] gapSum;
  private double weightSum;

  /** Ascent on one number by gradients of at most about one, with AdaGrad's steps. */
  private static final class Multiplier {
    private double squares = 0.01;
    double value;
    double sum;

    Multiplier(double start) {
      value = start;
    }

    void move(double gradient, double stride, double weight) {
      squares += gradient * gradient;
      value += stride * gradient / Math.sqrt(squares);
      sum += weight * value;
    }
  }

  /** Takes, by arc, whether it is to carry no flow. */
  FlowAscent(Arcs arcs, Flow from, Actions actions, List<Cut> added, boolean[] vacuous) {
    this.arcs = arcs;
    this.actions = actions;
    TimeNetwork network = arcs.network;
    searches = from.searches();
    double unit = arcs.meanDuration;
    // Under a loose deadline the total falls for ever, and the steps are measured by it.
    total = new Multiplier(Math.max(from.total(), 1e-6 * Flow.usualTotal(arcs)));
    usualFlow = total.value * (double) Math.max(1, arcs.deadline) / unit / network.problem.size;
    gapStride = (float) (GAP_STEP * unit / usualFlow);
    cuts = new CutWeights(arcs, actions, from, added, usualFlow);
    constant = new float[arcs.tail.length];
    shares = from.shares().clone();
    for (int arc = 0; arc < constant.length; arc++) {
      constant[arc] = vacuous[arc] ? NEVER : (float) arcs.constant[arc];
      shares[arc] = vacuous[arc] ? 0 : shares[arc];
    }
    regret =
        regrets(shares, arcs.firstIn, count -> ARC_INERTIA * unit * Math.max(1, count / FEW_ARCS));
    length = new float[shares.length];
    gaps = from.gaps().clone();
    asked = new float[shares.length];
    flowSum = new float[shares.length];
    gapSum = new float[shares.length];
    time = new float[arcs.sink + 1];
    through = new float[time.length];
    slope = new double[arcs.zero + 1];
    quotaPrice = new Multiplier(from.quotaPrice());
  }

  /** Makes each group's weights add up to one, and returns regrets that would lead to them. */
  static float[] regrets(float[] weights, int[] first, IntToDoubleFunction inertiaBySize) {
    float[] regrets = new float[weights.length];
    for (int group = 0; group + 1 < first.length; group++) {
      float sum = 0;
      for (int k = first[group]; k < first[group + 1]; k++) {
        sum += weights[k];
      }
      double inertia = inertiaBySize.applyAsDouble(first[group + 1] - first[group]);
      for (int k = first[group]; k < first[group + 1]; k++) {
        regrets[k] = sum > 0 ? (float) (inertia * weights[k] / sum) : 0;
        weights[k] = sum > 0 ? weights[k] / sum : k == first[group] ? 1 : 0;
      }
    }
    return regrets;
  }

  static float positive(float x) {
    return 0.5f * (x + Math.abs(x));
  }

  /** Returns the mean of the rounds, which converges where they do not. */
  Flow run(int rounds, Meter meter) {
    cuts.move(actions, gaps, asked, 0);
    route(0);
    double deadline = (double) Math.max(1, arcs.deadline);
    long effort = 8L * (shares.length + actions.option.length) + 3L * cuts.entries();
    for (int round = 1; round <= rounds; round++) {
      meter.poll();
      weightSum += round;
      actions.choose(slope, (float) quotaPrice.value, round);
      chooseArcs();
      total.move(time[arcs.sink] / deadline, MULTIPLIER_STEP * total.value, round);
      double shortfall = (actions.quota - actions.counted) / arcs.owners;
      quotaPrice.move(shortfall, MULTIPLIER_STEP * arcs.meanDeviation, round);
      cuts.move(actions, gaps, asked, round);
      route(round);
      if (round % ROUNDS_PER_UNIT == 0) {
        meter.count(ROUNDS_PER_UNIT * effort);
      }
    }
    return flow();
  }

  private void chooseArcs() {
    double[] mean = actions.mean;
    for (int v = 1; v <= arcs.sink; v++) {
      int from = arcs.firstIn[v];
      int end = arcs.firstIn[v + 1];
      float expected = 0;
      for (int arc = from; arc < end; arc++) {
        length[arc] =
            time[arcs.tail[arc]]
                + constant[arc]
                + gaps[arc]
                + (float) (mean[arcs.plus[arc]] - mean[arcs.minus[arc]]);
        expected += shares[arc] * length[arc];
      }
      float sum = 0;
      for (int arc = from; arc < end; arc++) {
        regret[arc] = positive(regret[arc] + (length[arc] - expected));
        sum += regret[arc];
      }
      time[v] = expected;
      float scale = 1 / sum;
      for (int arc = from; sum > 0 && arc < end; arc++) {
        shares[arc] = regret[arc] * scale;
      }
    }
  }

  /** Sends the flow back from the sink, and widens the gaps of which the cuts ask more than it. */
  private void route(float weight) {
    Arrays.fill(through, 0);
    Arrays.fill(slope, 0);
    through[arcs.sink] = (float) total.value;
    for (int arc = shares.length - 1; arc >= 0; arc--) {
      float flow = through[arcs.head[arc]] * shares[arc];
      through[arcs.tail[arc]] += flow;
      slope[arcs.plus[arc]] += flow;
      slope[arcs.minus[arc]] -= flow;
      flowSum[arc] += weight * flow;
      gapSum[arc] += weight * gaps[arc];
      gaps[arc] = positive(gaps[arc] + gapStride * (asked[arc] - flow));
      asked[arc] = 0;
    }
  }

  private Flow flow() {
    for (int v = 1; v <= arcs.sink; v++) {
      float sum = 0;
      for (int arc = arcs.firstIn[v]; arc < arcs.firstIn[v + 1]; arc++) {
        sum += flowSum[arc];
      }
      for (int arc = arcs.firstIn[v]; arc < arcs.firstIn[v + 1]; arc++) {
        shares[arc] = sum > 0 ? flowSum[arc] / sum : shares[arc];
        gaps[arc] = (float) (gapSum[arc] / weightSum);
      }
    }
    int[] used =
        IntStream.range(0, cuts.cuts.length)
            .filter(c -> cuts.sum[c] > NEGLIGIBLE * usualFlow * weightSum)
            .toArray();
    float[] weights = new float[used.length];
    for (int k = 0; k < used.length; k++) {
      weights[k] = (float) (cuts.sum[used[k]] / weightSum);
    }
    return new Flow(
        total.sum / weightSum,
        shares,
        Arrays.stream(used).mapToObj(c -> cuts.cuts[c]).toArray(Cut[]::new),
        weights,
        quotaPrice.sum / weightSum,
        actions.likelihood(weightSum),
        gaps,
        searches);
  }
}
