package dtctp.exact.internal.linear;

import dtctp.exact.internal.network.TimeNetwork;
import java.util.Arrays;
import java.util.List;

/** The player of a {@link FlowAscent} that raises the multipliers of violated cuts. */
final class CutWeights {
  /** The usual flows by which a weight grows if its cut is violated by a mean duration. */
  private static final double STEP = 0.12;

  final Cut[] cuts;

  /** By cut, its weights in all rounds, each times the number of the round. */
  final float[] sum;

  private final float[] weight;
  private final float[] drift;
  private final float stride;

  /** The cuts' coefficients on the actions, and their arcs, in compressed rows. */
  private final int[] firstEntry;

  private int[] action = new int[64];
  private float[] coefficient = new float[64];
  private final int[] firstArc;
  private final int[] arc;

  /** Takes the flow's cuts and some new ones, and the usual flow through an activity. */
  CutWeights(Arcs arcs, Actions actions, Flow from, List<Cut> added, double usualFlow) {
    TimeNetwork network = arcs.network;
    int old = from.cuts().length;
    cuts = Arrays.copyOf(from.cuts(), old + added.size());
    for (int c = old; c < cuts.length; c++) {
      cuts[c] = added.get(c - old);
    }
    weight = Arrays.copyOf(from.weights(), cuts.length);
    sum = new float[cuts.length];
    drift = new float[cuts.length];
    stride = (float) (STEP * usualFlow / arcs.meanDuration);
    firstEntry = new int[cuts.length + 1];
    firstArc = new int[cuts.length + 1];
    arc = new int[Arrays.stream(cuts).mapToInt(cut -> cut.arcs.length).sum()];
    for (int c = 0; c < cuts.length; c++) {
      Cut cut = cuts[c];
      drift[c] = (float) cut.drift(arcs);
      firstArc[c + 1] = firstArc[c] + cut.arcs.length;
      System.arraycopy(cut.arcs, 0, arc, firstArc[c], cut.arcs.length);
      firstEntry[c + 1] = firstEntry[c];
      for (int k = 0; k < cut.activities.length; k++) {
        int j = cut.activities[k];
        for (int a = actions.first[j]; a < actions.first[j + 1]; a++) {
          append(
              c,
              a,
              cut.coefficients[k][(actions.option[a] - network.firstOption(j)) / cut.strides[k]]);
        }
      }
    }
  }

  private void append(int c, int a, float value) {
    if (value != 0) {
      int at = firstEntry[c + 1]++;
      if (at == action.length) {
        action = Arrays.copyOf(action, 2 * at);
        coefficient = Arrays.copyOf(coefficient, 2 * at);
      }
      action[at] = a;
      coefficient[at] = value;
    }
  }

  /**
   * Moves the weights, and adds them to the actions' prices and to what is asked of each arc. Round
   * 0 only adds them.
   */
  void move(Actions actions, float[] gaps, float[] asked, int round) {
    float[] chance = actions.chance;
    float[] price = actions.price;
    for (int c = 0; c < cuts.length; c++) {
      float violation = -drift[c];
      for (int k = firstEntry[c]; k < firstEntry[c + 1]; k++) {
        violation += coefficient[k] * chance[action[k]];
      }
      for (int k = firstArc[c]; k < firstArc[c + 1]; k++) {
        violation -= gaps[arc[k]];
      }
      float own = FlowAscent.positive(weight[c] + Math.min(1, round) * stride * violation);
      weight[c] = own;
      if (own > 0) {
        sum[c] += round * own;
        for (int k = firstEntry[c]; k < firstEntry[c + 1]; k++) {
          price[action[k]] += own * coefficient[k];
        }
        for (int k = firstArc[c]; k < firstArc[c + 1]; k++) {
          asked[arc[k]] += own;
        }
      }
    }
  }

  int entries() {
    return firstEntry[cuts.length];
  }
}
