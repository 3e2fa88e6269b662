package dtctp.ga.memetic;

import dtctp.core.solving.Branchless;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;

/**
 * What a sweep minimises: a price for each mode at each of one or two buffer levels. It is the
 * mode's cost, plus its share of the disruptions at a given threshold, plus noise.
 */
final class ModePrices {
  private static final int NOISE_BITS = 10;
  private static final long[] GUMBEL = gumbel(1 << 12);

  final long[][] price;
  final long[][] buffer;
  int levels = 1;

  private final FlatProblem problem;
  private final double scale;
  private final long[] cost;
  private final long[] deviation;
  private final int[] owner;
  private final long[] noise;

  ModePrices(FlatProblem problem, BufferedSchedule layout) {
    this.problem = problem;
    int modes = problem.cost.length;
    price = new long[2][modes];
    buffer = new long[][] {layout.buffer, new long[problem.size]};
    cost = new long[modes];
    deviation = new long[modes];
    owner = new int[modes];
    noise = new long[modes];
    double total = 1;
    long largestDeviation = 0;
    for (int j = 0; j < problem.size; j++) {
      total +=
          (double)
              ProblemScales.spread(
                  problem.cost, problem.firstMode[j], problem.firstMode[j + 1] - 1);
    }
    for (long value : problem.deviation) {
      largestDeviation = Math.max(largestDeviation, value);
    }
    total += (double) largestDeviation * problem.size;
    for (int j : problem.milestones) {
      total +=
          (double)
              (problem.milestoneCost(j, problem.graph.latestFinish(j, problem.deadline))
                  - problem.milestoneCost(j, 0));
    }
    // A power of two keeps whole costs exact; the spare bits are for the noise.
    scale =
        Math.scalb(
            1.0, Math.min(40, ForestProgramme.priceBits(problem) - 8) - Math.getExponent(total));
    for (int j = 0; j < problem.size; j++) {
      for (int m = problem.firstMode[j]; m < problem.firstMode[j + 1]; m++) {
        owner[m] = j;
        cost[m] = scaled(problem.cost[m] - problem.cost[problem.firstMode[j]]);
        deviation[m] = scaled(problem.deviation[m]);
      }
    }
  }

  /** Draws new noise. With Gumbel noise, the cheapest mode is a Boltzmann sample. */
  void shake(double temperature, Rng rng) {
    for (int from = 0; from < noise.length; from += 256) {
      System.arraycopy(
          GUMBEL, rng.below(GUMBEL.length - 256), noise, from, Math.min(256, noise.length - from));
    }
    long amplitude = (long) (temperature * scale);
    for (int m = 0; m < noise.length; m++) {
      noise[m] = cost[m] + ((noise[m] * amplitude) >> NOISE_BITS);
    }
  }

  /** Offers each activity a second buffer: {@code share} of its present one, plus {@code added}. */
  void offerBuffer(int share, long added) {
    levels = 2;
    for (int j = 0; j < problem.size; j++) {
      buffer[1][j] = Branchless.max(0, buffer[0][j] * share + added);
    }
  }

  /** {@code slackCap} limits each activity's slack, whatever its buffer. */
  void set(DisruptionPrices disruptions, long[] slackCap) {
    long threshold = scaled(disruptions.threshold);
    if (!problem.usesCriticality()) {
      long[] into = price[0];
      for (int m = 0; m < into.length; m++) {
        long excess = deviation[m] - threshold;
        into[m] = noise[m] + (excess & ~(excess >> 63));
      }
      return;
    }
    long reward = scaled((long) disruptions.reward);
    long otherThreshold = Math.min(1L << 61, scaled(disruptions.otherThreshold));
    int firstAfterPrefix = problem.firstMode[disruptions.prefix];
    for (int level = 0; level < levels; level++) {
      long[] into = price[level];
      long[] buffers = buffer[level];
      for (int m = 0; m < into.length; m++) {
        long safe =
            Branchless.lessMask(
                problem.criticalSlack[m], Branchless.min(buffers[owner[m]], slackCap[owner[m]]));
        long earned = reward & ~Branchless.lessMask(m, firstAfterPrefix);
        long critical = Branchless.max(deviation[m] - threshold, 0) - earned;
        long other = Branchless.max(deviation[m] - otherThreshold, 0);
        into[m] = noise[m] + (critical & ~safe) + (other & safe);
      }
    }
  }

  /** Keeps a mode's price from falling below its cost. */
  void withholdReward(int mode) {
    for (int level = 0; level < levels; level++) {
      price[level][mode] = Math.max(price[level][mode], noise[mode]);
    }
  }

  long scaled(long amount) {
    return (long) ((double) amount * scale);
  }

  private static long[] gumbel(int count) {
    Rng rng = new Rng(count);
    long[] values = new long[count];
    for (int k = 0; k < count; k++) {
      double unit = (rng.below(1 << 20) + 0.5) / (1 << 20);
      values[k] = Math.round(StrictMath.log(-StrictMath.log(unit)) * (1 << NOISE_BITS));
    }
    return values;
  }
}
