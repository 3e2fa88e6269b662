package dtctp.exact.internal.linear;

import static dtctp.exact.internal.linear.Arcs.TERMS;

import dtctp.core.solving.ScaledProblem;
import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.Ticks;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import java.util.Arrays;

/**
 * Turns any flow into a bound. The flow is rounded to whole numbers so that every vertex passes on
 * exactly what it gets. The times then cancel, and in a true schedule the arcs' lengths and gaps,
 * each times its flow, add up to zero. No arc lends the cuts more than its flow, so putting the
 * cuts' coefficients in place of the gaps leaves at most zero. That sum is added to the cost.
 */
public final class FlowBound {
  /**
   * Sums are kept below this: those of flows in fractions of a tick, and those of cuts in ticks.
   */
  private static final double ROOM = 0x1p54;

  private static final int MOST_FRACTION_BITS = 60;

  /** By option, in ticks; and what every choice pays besides. */
  final long[] price;

  private final long constant;

  /**
   * The ticks that the bound gains for each unit by which the deadline is earlier. The arcs that
   * end at the deadline then have that much of a gap, on top of what any cut asks whose misfit
   * stays the same.
   */
  public final long deadlinePrice;

  public FlowBound(Arcs arcs, Flow flow) {
    TimeNetwork network = arcs.network;
    Ticks ticks = network.ticks;
    double most = ROOM / arcs.longestPath;
    double total = Math.min(ticks.near(flow.total()), most);
    int bits = Math.min(MOST_FRACTION_BITS, Math.max(0, Math.getExponent(most / total)));
    long[] onArc = route(arcs, flow.shares(), Math.max(0, (long) Math.scalb(total, bits)));
    long[] slope = new long[arcs.zero + 1];
    long dated = 0;
    for (int arc = 0; arc < onArc.length; arc++) {
      slope[arcs.plus[arc]] += onArc[arc];
      slope[arcs.minus[arc]] -= onArc[arc];
      dated += onArc[arc] * arcs.constant[arc];
    }
    int size = network.problem.size;
    price = new long[network.firstOption(size)];
    for (int option = 0; option < price.length; option++) {
      int j = network.variants[option / 2].node();
      long timed = 0;
      for (int kind = 0; kind < TERMS; kind++) {
        timed += slope[TERMS * j + kind] * arcs.term(option, kind);
      }
      price[option] = ticks.of(network.variants[option / 2].cost()) + (timed >> bits);
    }
    long[] weights = lend(flow, onArc, arcs, bits);
    long atDeadline = 0;
    for (int arc = arcs.firstIn[arcs.sink]; arc < onArc.length; arc++) {
      atDeadline += arcs.endsAtDeadline(arc) ? onArc[arc] : 0;
    }
    for (int c = 0; c < weights.length; c++) {
      Cut cut = flow.cuts()[c];
      add(network, cut, Math.scalb((double) weights[c], -bits));
      dated -= weights[c] * cut.drift(arcs);
      atDeadline += weights[c] * cut.balancedDeadlines(arcs);
    }
    deadlinePrice = atDeadline >> bits;
    ScaledProblem problem = network.problem;
    long[] makespans = arcs.makespans();
    long paidAnyway = problem.straightTimeCost(makespans[0]);
    long rate = slope[TERMS * size + Arcs.DURATION];
    constant =
        (dated >> bits)
            + Arrays.stream(makespans)
                .map(t -> ticks.of(problem.straightTimeCost(t) - paidAnyway) + ((rate * t) >> bits))
                .min()
                .orElseThrow();
  }

  private static long[] route(Arcs arcs, float[] shares, long total) {
    long[] onArc = new long[shares.length];
    long[] through = new long[arcs.sink + 1];
    through[arcs.sink] = total;
    for (int v = arcs.sink; v > Arcs.SOURCE; v--) {
      long left = through[v];
      int largest = arcs.firstIn[v];
      for (int arc = largest; arc < arcs.firstIn[v + 1]; arc++) {
        onArc[arc] = Math.max(0, Math.min(left, (long) (shares[arc] * (double) through[v])));
        left -= onArc[arc];
        through[arcs.tail[arc]] += onArc[arc];
        largest = onArc[arc] > onArc[largest] ? arc : largest;
      }
      onArc[largest] += left;
      through[arcs.tail[largest]] += left;
    }
    return onArc;
  }

  /**
   * Takes each cut's weight out of the flow. Where the cuts ask too much of an arc, they all give
   * way alike.
   */
  private static long[] lend(Flow flow, long[] onArc, Arcs arcs, int bits) {
    double perWeight = Math.scalb(arcs.network.ticks.near(1), bits);
    long[] weights = new long[flow.cuts().length];
    double[] granted = new double[onArc.length];
    for (int c = 0; c < flow.cuts().length; c++) {
      for (int arc : flow.cuts()[c].arcs) {
        granted[arc] += flow.weights()[c] * perWeight;
      }
    }
    for (int arc = 0; arc < onArc.length; arc++) {
      granted[arc] = onArc[arc] < granted[arc] ? onArc[arc] / granted[arc] : 1;
    }
    for (int c = 0; c < flow.cuts().length; c++) {
      Cut cut = flow.cuts()[c];
      double share = 1;
      for (int arc : cut.arcs) {
        share = Math.min(share, granted[arc]);
      }
      double most = Math.scalb(ROOM / flow.cuts().length / cut.size(), bits);
      long weight = Math.max(0, (long) Math.min(most, share * flow.weights()[c] * perWeight));
      for (int arc : cut.arcs) {
        weight = Math.min(weight, onArc[arc]);
        onArc[arc] -= weight;
      }
      weights[c] = weight;
    }
    return weights;
  }

  private void add(TimeNetwork network, Cut cut, double weight) {
    for (int k = 0; k < cut.activities.length; k++) {
      int option = network.firstOption(cut.activities[k]);
      for (float coefficient : cut.coefficients[k]) {
        double product = weight * coefficient;
        // The margins cover the rounding of the weight and the product, and the cast.
        long ticks = (long) (product - Math.abs(product) * 0x1p-50) - 1;
        for (int end = option + cut.strides[k]; option < end; option++) {
          price[option] += ticks;
        }
      }
    }
  }

  /** No choice that fits the windows' options and the candidate costs fewer ticks. */
  public long of(Candidate candidate, Windows windows) {
    long payment = candidate.leastPayment(windows, price);
    return payment == MinPlus.FAR ? MinPlus.FAR : constant + payment;
  }
}
