package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.ContradictionException;
import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Term;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * At each deadline of a question, the least cost and the greatest bound of any curve run, or of a
 * single question at that deadline.
 *
 * @param dearest a cost that no modes exceed, at which a deadline without a plan counts
 * @param leastScale as for an {@link OptimumRange}
 */
public record BestKnownCurve(CurveValues values, double dearest, double leastScale) {
  /**
   * How one run's curve compares. Gaps are means over the deadlines, in percent.
   *
   * @param gapToBounds NaN unless every deadline that has a plan has a bound
   * @param hypervolume the area between the run's curve and the dearest cost, over that of the best
   *     known curve
   */
  public record Score(
      BestKnownCurve known,
      double gapToBest,
      double gapToBounds,
      double hypervolume,
      double provenPercent) {}

  /**
   * Takes the runs of one question.
   *
   * @throws ContradictionException if a cost is below a bound
   */
  static BestKnownCurve of(Project project, List<RunSummary> runs, BestKnownValues single) {
    QuestionKey key = runs.get(0).benchmarkCase().key();
    Problem problem = Problem.of(project, key.question());
    List<BigDecimal> deadlines = AskedQuestion.deadlines(problem);
    List<CurveValues> curves =
        runs.stream().map(RunSummary::curve).filter(Objects::nonNull).toList();
    double[] costs = new double[deadlines.size()];
    double[] bounds = new double[costs.length];
    for (int k = 0; k < costs.length; k++) {
      OptimumRange alone =
          single.optimum(
              new QuestionKey(key.hash(), key.question().with(Term.DEADLINE, deadlines.get(k))));
      costs[k] = CurveValues.real(alone.best());
      bounds[k] = alone.hasImportedBound() ? Double.NaN : CurveValues.real(alone.bound());
      for (CurveValues curve : curves) {
        costs[k] =
            Double.isNaN(costs[k]) || curve.costs()[k] < costs[k] ? curve.costs()[k] : costs[k];
        bounds[k] =
            Double.isNaN(bounds[k]) || curve.bounds()[k] > bounds[k]
                ? curve.bounds()[k]
                : bounds[k];
      }
      if (costs[k] < bounds[k]) {
        throw new ContradictionException(
            "an answer is below a proven bound: on the curve of '%s' (%s, gamma %s), at the deadline %s. The bound is false; remove its solver from the spec"
                .formatted(
                    runs.get(0).task().instance().name(),
                    key.model(),
                    key.gamma(),
                    deadlines.get(k)));
      }
    }
    return new BestKnownCurve(
        new CurveValues(deadlines.get(0), costs, bounds),
        dearest(problem),
        single.optimum(key).leastScale());
  }

  /**
   * The dearest modes in {@code hazir1}, which no model exceeds, with the cost of the last
   * deadline.
   */
  private static double dearest(Problem problem) {
    BigDecimal sum = TimeCost.most(problem);
    List<BigDecimal> rises = new ArrayList<>();
    for (Activity activity : problem.project().activities()) {
      BigDecimal calm = Collections.max(activity.modes().stream().map(Mode::cost).toList());
      sum = sum.add(calm);
      rises.add(
          Collections.max(
                  activity.modes().stream().map(mode -> mode.cost().add(mode.deviation())).toList())
              .subtract(calm));
    }
    return rises.stream()
        .sorted(Comparator.reverseOrder())
        .limit(problem.gamma())
        .reduce(sum, BigDecimal::add)
        .doubleValue();
  }

  /** Takes null for a run in which nothing counts. */
  Score score(@Nullable CurveValues curve) {
    int count = values.costs().length;
    double toBest = 0;
    double toBounds = 0;
    double area = 0;
    double bestArea = 0;
    int proven = 0;
    boolean lacking = false;
    for (int k = 0; k < count; k++) {
      double cost = curve == null ? dearest : orDearest(curve.costs()[k]);
      double best = orDearest(values.costs()[k]);
      double gap = Gap.share(cost - best, scale(best));
      toBest += gap;
      if (!Double.isNaN(values.costs()[k])) {
        double bound = values.bounds()[k];
        toBounds +=
            Math.max(gap, Gap.share(cost - bound, scale(Math.max(bound, Math.min(0, best)))));
      }
      area += dearest - cost;
      bestArea += dearest - best;
      proven += curve != null && curve.isProven(k) ? 1 : 0;
      lacking |=
          !Double.isNaN(values.costs()[k]) && (curve == null || Double.isNaN(curve.costs()[k]));
    }
    boolean bounded = Arrays.stream(values.bounds()).anyMatch(Double::isFinite);
    return new Score(
        this,
        toBest / count,
        bounded ? toBounds / count : Double.NaN,
        bestArea > 0 ? area / bestArea : lacking ? 0 : 1,
        100.0 * proven / count);
  }

  private double orDearest(double cost) {
    return Double.isNaN(cost) ? dearest : cost;
  }

  private double scale(double value) {
    return Math.max(Math.abs(value), leastScale);
  }
}
