package dtctp.exact.internal.linear;

import dtctp.exact.internal.network.Port;
import dtctp.exact.internal.network.Rule;
import dtctp.exact.internal.network.TimeNetwork;
import java.util.ArrayList;
import java.util.List;

/**
 * An inequality that every true schedule obeys: the gaps on some arcs add up to at least the
 * coefficients of the options that some activities take. An arc's <i>gap</i> is the time from its
 * tail to its head, less its length.
 */
public final class Cut {
  final int[] arcs;
  final int[] activities;

  /** By member, in units of time. Each stands for so many consecutive options. */
  final float[][] coefficients;

  final int[] strides;

  /** Those of its {@link Cycle}. */
  private final int[] directions;

  private final long constant;

  Cut(
      int[] arcs,
      int[] directions,
      long constant,
      int[] activities,
      float[][] coefficients,
      int[] strides) {
    this.arcs = arcs;
    this.directions = directions;
    this.constant = constant;
    this.activities = activities;
    this.coefficients = coefficients;
    this.strides = strides;
  }

  /** The rules that an activity needs a tight successor, as cuts without arcs. */
  static List<Cut> ofTightSuccessors(TimeNetwork network) {
    // This makes them about as large as the other cuts.
    float unit = (float) Math.max(1, network.meanDuration() / 2);
    List<Cut> cuts = new ArrayList<>();
    for (Rule rule : network.rules) {
      if (Port.slotOf(rule.result()) == Port.TIGHT_SUCCESSOR) {
        int[] ports = rule.ports();
        Cut cut =
            new Cut(
                new int[0],
                new int[0],
                0,
                new int[ports.length],
                new float[ports.length][],
                new int[ports.length]);
        for (int k = 0; k < ports.length; k++) {
          int j = Port.node(ports[k]);
          cut.activities[k] = j;
          cut.strides[k] = 2;
          cut.coefficients[k] = new float[network.firstVariant[j + 1] - network.firstVariant[j]];
          for (int v = 0; v < cut.coefficients[k].length; v++) {
            int claim = network.variants[network.firstVariant[j] + v].low(Port.slotOf(ports[k]));
            cut.coefficients[k][v] = (k == 0 ? unit : -unit) * claim;
          }
        }
        cuts.add(cut);
      }
    }
    return cuts;
  }

  /**
   * How far earlier deadlines have moved its misfit. The gaps may fall short of the coefficients by
   * that.
   */
  long drift(Arcs all) {
    long now = 0;
    for (int step = 0; step < arcs.length; step++) {
      now += directions[step] * all.constant[arcs[step]];
    }
    return Math.abs(now - constant);
  }

  /**
   * How many of its arcs end at the deadline, if their changes would cancel in the misfit; else 0.
   */
  int balancedDeadlines(Arcs all) {
    int count = 0;
    int balance = 0;
    for (int step = 0; step < arcs.length; step++) {
      if (all.endsAtDeadline(arcs[step])) {
        count++;
        balance += directions[step];
      }
    }
    return balance == 0 ? count : 0;
  }

  /** No choice's coefficients add up to more than this, even without their signs. */
  double size() {
    double size = 0;
    for (float[] own : coefficients) {
      float largest = 0;
      for (float coefficient : own) {
        largest = Math.max(largest, Math.abs(coefficient));
      }
      size += largest;
    }
    return size;
  }

  long bytes() {
    // Each array has a header and a reference besides its four-byte values.
    int perArray = 6;
    long values = 6L * perArray + 2L * arcs.length + 2L * activities.length;
    for (float[] own : coefficients) {
      values += perArray + own.length;
    }
    return Float.BYTES * values;
  }

  static double sum(float[] gaps, int[] arcs) {
    double sum = 0;
    for (int arc : arcs) {
      sum += gaps[arc];
    }
    return sum;
  }

  /** By how much the coefficients exceed the gaps, under these likelihoods of the options. */
  double violation(TimeNetwork network, float[] likelihood, float[] gaps) {
    double violation = -sum(gaps, arcs);
    for (int k = 0; k < activities.length; k++) {
      int option = network.firstOption(activities[k]);
      for (float coefficient : coefficients[k]) {
        for (int end = option + strides[k]; option < end; option++) {
          violation += coefficient * likelihood[option];
        }
      }
    }
    return violation;
  }
}
