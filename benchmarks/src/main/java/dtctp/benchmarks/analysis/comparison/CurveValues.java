package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.CurveAnswers;
import dtctp.core.Status;
import dtctp.core.curve.DeadlineAnswer;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cost and a bound for each whole deadline from the first on; NaN where there is none. The bound
 * of an infeasible deadline is infinite. The arrays must not be changed.
 */
@SuppressWarnings("ArrayRecordComponent")
public record CurveValues(BigDecimal first, double[] costs, double[] bounds) {
  static CurveValues of(CurveAnswers curve) {
    List<DeadlineAnswer> answers = curve.answers();
    return new CurveValues(
        answers.get(0).deadline(),
        answers.stream().mapToDouble(answer -> real(answer.objective())).toArray(),
        answers.stream()
            .mapToDouble(
                answer ->
                    answer.status() == Status.INFEASIBLE
                        ? Double.POSITIVE_INFINITY
                        : real(answer.bound()))
            .toArray());
  }

  public BigDecimal deadline(int k) {
    return first.add(BigDecimal.valueOf(k));
  }

  boolean isProven(int k) {
    return bounds[k] == Double.POSITIVE_INFINITY || bounds[k] >= costs[k];
  }

  static double real(@Nullable BigDecimal value) {
    return value == null ? Double.NaN : value.doubleValue();
  }
}
