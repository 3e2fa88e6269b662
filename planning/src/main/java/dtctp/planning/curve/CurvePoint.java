package dtctp.planning.curve;

import dtctp.core.Checker;
import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.core.curve.DeadlineAnswer;
import dtctp.core.io.Decimals;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One deadline of one curve.
 *
 * @param modes empty if there is no plan
 * @param direct where time has a price, the same deadline asked without it
 */
public record CurvePoint(
    Problem problem,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal makespan,
    List<Integer> modes,
    @Nullable CurvePoint direct) {

  static CurvePoint of(Problem problem, DeadlineAnswer answer, @Nullable CurvePoint direct) {
    return new CurvePoint(
        problem,
        answer.status(),
        answer.objective(),
        answer.bound(),
        answer.makespan(),
        answer.modes(),
        direct);
  }

  /** The point whose proof the figure rests on. */
  CurvePoint drawn() {
    return Objects.requireNonNullElse(direct, this);
  }

  @Nullable BigDecimal directCost() {
    return direct == null ? null : direct.objective;
  }

  BigDecimal timeCost() {
    return Decimals.normal(TimeCost.at(problem, problem.deadline()).add(overrun()));
  }

  /** What the direct plan pays for calendar days after the deadline's evening. */
  BigDecimal overrun() {
    BigDecimal cost = directCost();
    if (direct == null || cost == null || !TimeCost.countsCalendarDays(problem)) {
      return BigDecimal.ZERO;
    }
    BigDecimal paid = Checker.check(problem, direct.modes).orElseThrow().objective().subtract(cost);
    return paid.subtract(TimeCost.at(problem, problem.deadline())).max(BigDecimal.ZERO);
  }

  /** The cost of a project that lasts until this deadline; unlike the objective, it can rise. */
  @Nullable BigDecimal totalCost() {
    BigDecimal cost = directCost();
    return cost == null ? null : Decimals.normal(cost.add(timeCost()));
  }
}
