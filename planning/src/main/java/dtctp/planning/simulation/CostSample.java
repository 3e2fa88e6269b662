package dtctp.planning.simulation;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.io.Decimals;
import dtctp.planning.Answer;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * What a plan costs when each activity's cost is uniform within its deviation of the nominal cost,
 * independently of the others.
 *
 * @param exceeding the share of the draws that cost more than the plan's objective
 * @param counts how many draws fall in each of equal bins, from {@code least} to {@code most}
 */
record CostSample(
    Problem problem,
    Status status,
    Solution plan,
    double mean,
    double p50,
    double p80,
    double p95,
    double exceeding,
    double least,
    double most,
    List<Integer> counts) {
  private static final int BINS = 40;

  /** An uncertain activity, and its share of the variance of the total. */
  record Driver(Activity activity, BigDecimal deviation, double share) {}

  /** Plans drawn with one seed meet the same luck, so their differences are not noise. */
  static CostSample draw(Answer answer, int samples, long seed) {
    Solution plan = Objects.requireNonNull(answer.solution());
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
    double base = plan.objective().subtract(plan.deviationCost()).doubleValue();
    double covered = plan.deviationCost().doubleValue();
    return new CostSample(
        answer.problem(),
        answer.status(),
        plan,
        base + Arrays.stream(overruns).average().orElseThrow(),
        base + percentile(overruns, 50),
        base + percentile(overruns, 80),
        base + percentile(overruns, 95),
        Arrays.stream(overruns).filter(overrun -> overrun > covered).count() / (double) samples,
        base + overruns[0],
        base + overruns[samples - 1],
        counts(overruns));
  }

  BigDecimal undisrupted() {
    return Decimals.normal(plan.objective().subtract(plan.deviationCost()));
  }

  /** Largest first. The costs are independent and uniform, so a share is that of the squares. */
  List<Driver> drivers() {
    double total = plan.schedule().stream().mapToDouble(CostSample::square).sum();
    return plan.schedule().stream()
        .filter(row -> row.mode().deviation().signum() > 0)
        .map(row -> new Driver(row.activity(), row.mode().deviation(), square(row) / total))
        .sorted(Comparator.comparing(Driver::deviation).reversed())
        .toList();
  }

  private static double square(ScheduledActivity row) {
    return row.mode().deviation().pow(2).doubleValue();
  }

  private static double percentile(double[] sorted, long percent) {
    return sorted[(int) ((percent * sorted.length + 99) / 100) - 1];
  }

  private static List<Integer> counts(double[] sorted) {
    double range = sorted[sorted.length - 1] - sorted[0];
    int[] counts = new int[BINS];
    for (double value : sorted) {
      counts[range == 0 ? 0 : Math.min(BINS - 1, (int) (BINS * (value - sorted[0]) / range))]++;
    }
    return Arrays.stream(counts).boxed().toList();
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
