package dtctp.exact.internal.linear;

import static dtctp.exact.internal.linear.Arcs.TERMS;

import dtctp.exact.internal.disruption.Candidate;
import dtctp.exact.internal.disruption.Role;
import dtctp.exact.internal.network.TimeNetwork;
import dtctp.exact.internal.network.Windows;

/**
 * The player of a {@link FlowAscent} that chooses options. An <i>action</i> is an option that
 * counts as disrupted, or one that is spared. Those that are far too dear at the start are left
 * out.
 */
final class Actions {
  /** An activity starts with regrets of so many mean costs, which slows its first moves. */
  private static final double INERTIA = 2;

  /** An action that is this likely takes part, whatever it costs. */
  private static final double IN_USE = 0.001;

  /** Owner k has the actions from {@code first[k]} up to {@code first[k + 1]}. */
  final int[] first;

  final int[] option;
  final float[] chance;

  /** What the cuts add to each action's cost. Choosing uses it up. */
  final float[] price;

  /** By term, its mean; and how many activities count. */
  final double[] mean;

  double counted;

  /** How many should. */
  final int quota;

  private final float[] cost;
  private final float[] counts;
  private final float[] duration;
  private final float[] leastSlack;
  private final float[] mostSlack;
  private final float[] regret;
  private final float[] chanceSum;

  /**
   * Keeps the actions that cost at most a margin of mean costs more than their activity's cheapest.
   */
  Actions(Arcs arcs, Windows windows, Candidate candidate, Flow from, double margin) {
    quota = candidate.quota;
    long[] prices = new FlowBound(arcs, from).price;
    TimeNetwork network = arcs.network;
    float[] likelihood = from.likelihood();
    int size = network.problem.size;
    int options = network.firstOption(size);
    long[] makespans = arcs.makespans();
    first = new int[arcs.owners + 1];
    int[] listed = new int[2 * options + makespans.length];
    double[] excess = new double[listed.length];
    double perTick = 1 / network.ticks.near(1);
    int count = 0;
    for (int j = 0; j < size; j++) {
      int end = count;
      double least = Double.POSITIVE_INFINITY;
      for (int o = network.firstOption(j); o < network.firstOption(j + 1); o++) {
        Role role = windows.allows(o) ? candidate.role(o) : Role.IMPOSSIBLE;
        for (int counting = role.canBeSpared ? 0 : 1;
            counting < (role.canCount ? 2 : 1);
            counting++) {
          double paid = role.paysIfCounted ? (double) network.variants[o / 2].deviation() : 0;
          excess[end] = prices[o] * perTick + counting * (paid - from.quotaPrice());
          least = Math.min(least, excess[end]);
          listed[end++] = 2 * o + counting;
        }
      }
      for (int k = count; k < end; k++) {
        if (excess[k] <= least + margin * arcs.meanCost || likelihood[listed[k] / 2] > IN_USE) {
          listed[count++] = listed[k];
        }
      }
      first[j + 1] = count;
    }
    for (int k = 0; k < makespans.length; k++) {
      listed[count++] = 2 * (options + k);
    }
    first[arcs.owners] = count;
    option = new int[count];
    chance = new float[count];
    price = new float[count];
    cost = new float[count];
    counts = new float[count];
    duration = new float[count];
    leastSlack = new float[count];
    mostSlack = new float[count];
    for (int a = 0; a < count; a++) {
      int o = listed[a] / 2;
      option[a] = o;
      counts[a] = listed[a] % 2;
      chance[a] = Math.max(0, likelihood[o]);
      if (o < options) {
        long paid =
            counts[a] > 0 && candidate.role(o).paysIfCounted
                ? network.variants[o / 2].deviation()
                : 0;
        cost[a] = (float) (network.variants[o / 2].cost() + paid);
        duration[a] = (float) arcs.term(o, Arcs.DURATION);
        leastSlack[a] = (float) arcs.term(o, Arcs.LEAST_SLACK);
        mostSlack[a] = (float) arcs.term(o, Arcs.MOST_SLACK);
      } else {
        long makespan = makespans[o - options];
        cost[a] =
            (float)
                (network.problem.straightTimeCost(makespan)
                    - network.problem.straightTimeCost(makespans[0]));
        duration[a] = (float) makespan;
      }
      if (a > 0 && option[a - 1] == o) {
        boolean worthCounting = cost[a] - cost[a - 1] < from.quotaPrice();
        chance[worthCounting ? a - 1 : a] = 0;
      }
    }
    regret = FlowAscent.regrets(chance, first, any -> INERTIA * arcs.meanCost);
    chanceSum = new float[count];
    mean = new double[arcs.zero + 1];
  }

  /** Takes the price of each term, and what counting earns. */
  void choose(double[] slope, float reward, float weight) {
    counted = 0;
    for (int owner = 0, at = 0; owner + 1 < first.length; owner++, at += TERMS) {
      int from = first[owner];
      int end = first[owner + 1];
      float perDuration = (float) slope[at + Arcs.DURATION];
      float perLeast = (float) slope[at + Arcs.LEAST_SLACK];
      float perMost = (float) slope[at + Arcs.MOST_SLACK];
      float expected = 0;
      for (int a = from; a < end; a++) {
        price[a] +=
            cost[a]
                - reward * counts[a]
                + perDuration * duration[a]
                + perLeast * leastSlack[a]
                + perMost * mostSlack[a];
        expected += chance[a] * price[a];
      }
      float sum = 0;
      for (int a = from; a < end; a++) {
        regret[a] = FlowAscent.positive(regret[a] + (expected - price[a]));
        sum += regret[a];
      }
      float scale = sum > 0 ? 1 / sum : 0;
      float meanDuration = 0;
      float meanLeast = 0;
      float meanMost = 0;
      float counting = 0;
      for (int a = from; a < end; a++) {
        float own = sum > 0 ? regret[a] * scale : chance[a];
        chance[a] = own;
        chanceSum[a] += weight * own;
        price[a] = 0;
        counting += own * counts[a];
        meanDuration += own * duration[a];
        meanLeast += own * leastSlack[a];
        meanMost += own * mostSlack[a];
      }
      counted += counting;
      mean[at + Arcs.DURATION] = meanDuration;
      mean[at + Arcs.LEAST_SLACK] = meanLeast;
      mean[at + Arcs.MOST_SLACK] = meanMost;
    }
  }

  /** By option, the mean chance over rounds that weigh so much in all. */
  float[] likelihood(double weights) {
    float[] likelihood = new float[option[option.length - 1] + 1];
    for (int a = 0; a < option.length; a++) {
      likelihood[option[a]] += (float) (chanceSum[a] / weights);
    }
    return likelihood;
  }
}
