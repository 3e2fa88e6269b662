package dtctp.core.solving;

import java.math.BigDecimal;
import java.util.function.LongUnaryOperator;

/**
 * The time that a rate charges for.
 *
 * @param step in the user's unit
 * @param steps by scaled makespan
 */
record TimeCount(BigDecimal step, LongUnaryOperator steps) {
  /** The same in a step of which this date is a multiple too. */
  TimeCount including(BigDecimal date) {
    BigDecimal finer = ScaledTimes.gcd(step, date);
    long factor = ScaledTimes.floor(step, finer);
    return new TimeCount(finer, makespan -> factor * steps.applyAsLong(makespan));
  }
}
