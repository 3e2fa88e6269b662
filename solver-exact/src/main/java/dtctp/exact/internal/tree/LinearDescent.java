package dtctp.exact.internal.tree;

import dtctp.core.Search;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.solving.ImpliedLinks;
import dtctp.core.solving.ScaledProblem;
import dtctp.core.solving.Shares;
import dtctp.exact.internal.minplus.MinPlus;
import dtctp.exact.internal.network.TimeGrid;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;
import dtctp.exact.internal.subsearch.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Bounds a whole curve with one {@link LinearProof}, whose deadline falls from the last to the
 * first. The invariant is that its nodes cover every choice at the present deadline and at all
 * earlier ones, so the bound only rises on the way: by the flows' own prices, and by the stages
 * that there is time for.
 */
final class LinearDescent implements UpperBound {
  /** In a later descent, work goes to the deadlines by this power of their gaps. */
  private static final double WIDEST_FIRST = 4;

  /** The last deadline has no flow to go on from, and gets this share besides. */
  private static final double START_SHARE = 0.15;

  private final CurveSearch search;
  private final Curve curve;
  private final TimeNetwork network;
  private int present;

  private LinearDescent(CurveSearch search) {
    this.search = search;
    curve = search.curve();
    ScaledProblem scaled = curve.problem.scaled;
    network = new TimeNetwork(scaled, ImpliedLinks.drop(scaled.graph));
    present = curve.last;
  }

  /** Gives each open deadline the same work. */
  static void evenly(CurveSearch search) {
    run(search, 0);
  }

  static void whereWidest(CurveSearch search) {
    run(search, WIDEST_FIRST);
  }

  /** Not on calendars, whose maps are stated for one deadline. */
  static boolean serves(Curve curve) {
    return !curve.problem.graph.hasCalendars();
  }

  private static void run(CurveSearch search, double power) {
    Curve curve = search.curve();
    if (serves(curve) && curve.cost(curve.last) != Curve.NO_PLAN) {
      new LinearDescent(search).descend(power);
    }
  }

  private void descend(double power) {
    Search clock = search.clock();
    double[] due = dueShares(power);
    // A grid's step plays no part in the linear bound.
    Windows everything = new Windows(new TimeGrid(network, 1 + network.deadline));
    long[] bounds = new long[curve.last + 1];
    int first = curve.firstPossible();
    try (LinearProof proof =
        new LinearProof(everything, this, new Meter(clock), 0, clock.limits().threads())) {
      for (; present >= first; present--) {
        proof.tighten(curve.scaledDeadline(present));
        advance(proof, due[present]);
        bounds[present] = network.ticks.toObjective(proof.bound());
      }
      // In this order, no bound has to be passed back to the earlier deadlines.
      IntStream.rangeClosed(first, curve.last).forEach(k -> curve.prove(k, bounds[k]));
    } catch (Meter.Over beforeTheFirstFlow) {
      // There is no bound to pass on.
    }
  }

  private void advance(LinearProof proof, double share) {
    try {
      boolean gaining = true;
      while (gaining
          && Shares.used(search.clock()) < share
          && !search.clock().isOver()
          && curve.isOpen(present)
          && network.ticks.toObjective(proof.bound()) < curve.cost(present)) {
        gaining = proof.advanceUnbranched();
      }
    } catch (Meter.Over over) {
      // The earlier deadlines still get what the flows so far give them.
    }
  }

  /** By deadline, the share of the limits that may be spent when it is left. */
  private double[] dueShares(double power) {
    double[] due = new double[curve.last + 1];
    double sum = 0;
    for (int k = curve.last; k >= 0; k--) {
      sum += curve.isOpen(k) ? StrictMath.pow(Math.min(1, curve.gap(k)), power) : 0;
      due[k] = sum;
    }
    double all = sum;
    return Arrays.stream(due).map(part -> START_SHARE + (1 - START_SHARE) * part / all).toArray();
  }

  /** A node that is too dear here may be the cheapest at an earlier deadline. */
  @Override
  public long ceiling() {
    return MinPlus.FAR - 1;
  }

  @Override
  public double gap(long bound) {
    return Math.max(0, network.ticks.below(curve.cost(present)) - bound) + network.ticks.near(1);
  }

  /** The curve's own heuristic does far better. */
  @Override
  public void round(double[] likelihood) {}
}
