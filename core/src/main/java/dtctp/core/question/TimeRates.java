package dtctp.core.question;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a contract charges for the time until the project or one milestone finishes.
 *
 * @param milestone the id of any activity; null for the whole project
 * @param calendarDays whether the time and the due date count the calendar days that have begun,
 *     and not working time
 */
public record TimeRates(
    @Nullable String milestone,
    boolean calendarDays,
    BigDecimal indirect,
    BigDecimal due,
    BigDecimal penalty,
    BigDecimal bonus) {
  public TimeRates {
    indirect = Decimals.amount("indirect cost", indirect);
    due = Decimals.amount("due date", due);
    penalty = Decimals.amount("penalty", penalty);
    bonus = Decimals.amount("bonus", bonus);
  }

  /** The question's own, on the makespan. */
  public static TimeRates of(Question question) {
    return new TimeRates(
        null,
        false,
        question.amount(Term.INDIRECT_COST),
        question.hasDueDateCost() ? question.amount(Term.DUE) : BigDecimal.ZERO,
        question.amount(Term.PENALTY),
        question.amount(Term.BONUS));
  }

  public boolean isFree() {
    return indirect.signum() == 0 && !hasDueDateCost();
  }

  public boolean hasDueDateCost() {
    return penalty.signum() > 0 || bonus.signum() > 0;
  }

  /** The penalty, or minus the bonus. */
  public BigDecimal dueDateCost(BigDecimal time) {
    BigDecimal overrun = time.subtract(due);
    return overrun.multiply(overrun.signum() > 0 ? penalty : bonus);
  }

  /** It never falls as the time grows. */
  public BigDecimal cost(BigDecimal time) {
    return Decimals.normal(indirect.multiply(time).add(dueDateCost(time)));
  }
}
