package dtctp.planning.simulation;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.io.Decimals;
import dtctp.planning.Answer;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.FinishSample;
import dtctp.planning.risk.Histogram;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a plan costs when each activity's cost is uniform within its deviation of the nominal cost,
 * independently of the others and of the durations. The cost of time follows the drawn finish.
 *
 * @param exceeding the share of the draws that cost more than the plan's objective
 * @param timeVariance that of the cost of time
 */
record CostSample(
    Answer answer, Solution plan, Histogram costs, double exceeding, double timeVariance) {
  /** An uncertain activity, and its share of the variance of the total. */
  record Driver(Activity activity, BigDecimal deviation, double share) {}

  /** Plans drawn with one seed meet the same luck, so their differences are not noise. */
  static CostSample draw(Answer answer, Draws draws) {
    Solution plan = Objects.requireNonNull(answer.solution());
    double[] deviations =
        plan.schedule().stream().mapToDouble(row -> row.mode().deviation().doubleValue()).toArray();
    SplittableRandom random = new SplittableRandom(draws.seed());
    double[] overruns = new double[draws.samples()];
    FinishSample finish = answer.finish();
    if (finish != null && finish.hasTimeCost()) {
      double planned = plan.indirectCost().add(plan.dueDateCost()).doubleValue();
      Arrays.setAll(overruns, sample -> finish.timeCost(sample) - planned);
    }
    double timeVariance = StatUtils.populationVariance(overruns);
    for (int sample = 0; sample < overruns.length; sample++) {
      for (double deviation : deviations) {
        overruns[sample] += deviation * (2 * random.nextDouble() - 1);
      }
    }
    double base = plan.objective().subtract(plan.deviationCost()).doubleValue();
    double covered = plan.deviationCost().doubleValue();
    return new CostSample(
        answer,
        plan,
        Histogram.of(Arrays.stream(overruns).map(overrun -> base + overrun)),
        Arrays.stream(overruns).filter(overrun -> overrun > covered).count()
            / (double) overruns.length,
        timeVariance);
  }

  Problem problem() {
    return answer.problem();
  }

  BigDecimal undisrupted() {
    return Decimals.normal(plan.objective().subtract(plan.deviationCost()));
  }

  /** Largest first. */
  List<Driver> drivers() {
    double total = variance();
    return plan.schedule().stream()
        .filter(row -> row.mode().deviation().signum() > 0)
        .map(row -> new Driver(row.activity(), row.mode().deviation(), variance(row) / total))
        .sorted(Comparator.comparing(Driver::deviation).reversed())
        .toList();
  }

  double variance() {
    return timeVariance + plan.schedule().stream().mapToDouble(CostSample::variance).sum();
  }

  private static double variance(ScheduledActivity row) {
    return row.mode().deviation().pow(2).doubleValue() / 3;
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
