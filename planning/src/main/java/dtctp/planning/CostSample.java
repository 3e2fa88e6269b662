package dtctp.planning;

import dtctp.core.Solution;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * What a plan costs when each activity's cost is uniform within its deviation of the nominal cost,
 * independently of the others.
 *
 * @param exceeding the share of the draws that cost more than the plan's objective
 */
record CostSample(double mean, double percentile95, double exceeding) {
  /** Plans drawn with one seed meet the same luck, so their differences are not noise. */
  static CostSample draw(Solution plan, int samples, long seed) {
    double[] deviations =
        plan.schedule().stream().mapToDouble(row -> row.mode().deviation().doubleValue()).toArray();
    SplittableRandom random = new SplittableRandom(seed);
    double[] overruns = new double[samples];
    for (int sample = 0; sample < samples; sample++) {
      for (double deviation : deviations) {
        overruns[sample] += deviation * (2 * random.nextDouble() - 1);
      }
    }
    Arrays.sort(overruns);
    double base = plan.nominalCost().add(plan.indirectCost()).doubleValue();
    double covered = plan.deviationCost().doubleValue();
    return new CostSample(
        base + Arrays.stream(overruns).average().orElseThrow(),
        base + overruns[(int) ((95L * samples + 99) / 100) - 1],
        Arrays.stream(overruns).filter(overrun -> overrun > covered).count() / (double) samples);
  }

  /**
   * Bertsimas and Sim's bound on the chance of exceeding a {@code hazir1} cost. It holds for any
   * independent, symmetric costs.
   */
  static double bertsimasSimBound(int uncertain, int gamma) {
    if (gamma >= uncertain) {
      return 0;
    }
    BinomialDistribution heads = new BinomialDistribution(null, uncertain, 0.5);
    int whole = (gamma + uncertain) / 2;
    double fraction = (gamma + uncertain) % 2 / 2.0;
    // By symmetry, the tail above `whole` is a lower tail, which loses no digits to 1 - p.
    return (1 - fraction) * heads.probability(whole)
        + heads.cumulativeProbability(uncertain - whole - 1);
  }
}
