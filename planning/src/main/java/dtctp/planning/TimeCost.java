package dtctp.planning;

import dtctp.core.Problem;
import dtctp.core.io.Decimals;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import java.math.BigDecimal;

/** The part of an objective that the makespan sets: indirect cost, penalty and bonus. */
public final class TimeCost {
  private TimeCost() {}

  public static boolean isIn(Problem problem) {
    return problem.indirectCost().signum() > 0 || problem.hasDueDateCost();
  }

  /** It never falls as the makespan grows. */
  public static BigDecimal at(Problem problem, BigDecimal makespan) {
    return at(problem.question(), makespan);
  }

  public static BigDecimal at(Question question, BigDecimal makespan) {
    BigDecimal lateness = makespan.subtract(question.amount(Term.DUE));
    BigDecimal rate = question.amount(lateness.signum() > 0 ? Term.PENALTY : Term.BONUS);
    return Decimals.normal(
        question.amount(Term.INDIRECT_COST).multiply(makespan).add(rate.multiply(lateness)));
  }

  /** The same question, of the direct cost alone. */
  public static Problem without(Problem problem) {
    return problem.indirectCost(BigDecimal.ZERO).penalty(BigDecimal.ZERO).bonus(BigDecimal.ZERO);
  }
}
