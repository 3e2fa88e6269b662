package dtctp.exact.internal.linear;

import dtctp.exact.internal.network.TimeNetwork;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * A point of the linear relaxation and of its dual, in units of cost and time. It never changes.
 * Going back from the sink, each vertex splits what passes it among its arcs.
 *
 * @param total what reaches the sink, as cost for each unit of time
 * @param shares by arc, its part of what passes its head
 * @param weights by cut, its multiplier, which is taken out of the flow on each of its arcs
 * @param quotaPrice what an activity earns by counting as disrupted
 * @param likelihood by option, and then by makespan; each owner's add up to one
 * @param gaps by arc, the gap that the cuts ask of it
 * @param searches how many searches for cuts have gone into it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Flow(
    double total,
    float[] shares,
    Cut[] cuts,
    float[] weights,
    double quotaPrice,
    float[] likelihood,
    float[] gaps,
    int searches) {
  /** It knows nothing but how much the modes cost. */
  static Flow guess(Arcs arcs) {
    int size = arcs.network.problem.size;
    return new Flow(
        Math.max(usualTotal(arcs), (double) arcs.network.problem.indirectRate),
        new float[arcs.tail.length],
        new Cut[0],
        new float[0],
        0,
        new float[arcs.network.firstOption(size) + arcs.makespans().length],
        new float[arcs.tail.length],
        0);
  }

  static double usualTotal(Arcs arcs) {
    return arcs.meanCost * arcs.network.problem.size / (double) Math.max(1, arcs.network.deadline);
  }

  public Flow scaled(double factor) {
    float[] less = weights.clone();
    for (int c = 0; c < less.length; c++) {
      less[c] *= (float) factor;
    }
    return new Flow(factor * total, shares, cuts, less, quotaPrice, likelihood, gaps, searches);
  }

  Flow searched() {
    return new Flow(total, shares, cuts, weights, quotaPrice, likelihood, gaps, searches + 1);
  }

  /** By activity, the weights of the cuts that hold it. */
  public IntToDoubleFunction onCuts(TimeNetwork network) {
    double[] sums = new double[network.problem.size];
    for (int c = 0; c < cuts.length; c++) {
      for (int j : cuts[c].activities) {
        sums[j] += weights[c];
      }
    }
    return j -> sums[j];
  }

  /** About how much memory it takes, if it shares none of its cuts. */
  public long bytes() {
    long floats = (long) shares.length + gaps.length + likelihood.length;
    return Float.BYTES * floats + Arrays.stream(cuts).mapToLong(Cut::bytes).sum();
  }

  /** The likelihood of the activities' options alone. */
  public double[] optionLikelihood(TimeNetwork network) {
    double[] own = new double[network.firstOption(network.problem.size)];
    Arrays.setAll(own, option -> likelihood[option]);
    return own;
  }
}
