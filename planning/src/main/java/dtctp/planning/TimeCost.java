package dtctp.planning;

import dtctp.core.Problem;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;

/** The part of an objective that the makespan sets: indirect cost, penalty and bonus. */
public final class TimeCost {
  private TimeCost() {}

  public static boolean isIn(Problem problem) {
    return problem.indirectCost().signum() > 0 || problem.hasDueDateCost();
  }

  /** It never falls as the makespan grows. */
  public static BigDecimal at(Problem problem, BigDecimal makespan) {
    BigDecimal lateness = makespan.subtract(problem.due());
    BigDecimal rate = lateness.signum() > 0 ? problem.penalty() : problem.bonus();
    return Decimals.normal(problem.indirectCost().multiply(makespan).add(rate.multiply(lateness)));
  }

  /** The same question, of the direct cost alone. */
  public static Problem without(Problem problem) {
    return problem.indirectCost(BigDecimal.ZERO).penalty(BigDecimal.ZERO).bonus(BigDecimal.ZERO);
  }
}
