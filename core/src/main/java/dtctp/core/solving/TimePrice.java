package dtctp.core.solving;

import dtctp.core.question.TimeRates;
import java.math.BigDecimal;
import java.util.function.LongUnaryOperator;

/** Rates that are no straight line in the scaled makespan, in scaled costs. */
public final class TimePrice {
  public static final int MAKESPAN = -1;

  /** The activity whose finish it charges for, or {@link #MAKESPAN}. */
  public final int milestone;

  private final LongUnaryOperator steps;
  private final long indirect;
  private final long due;
  private final long penalty;
  private final long bonus;

  TimePrice(int milestone, TimeRates rates, TimeCount count, BigDecimal costUnit) {
    this.milestone = milestone;
    steps = count.steps();
    due = ScaledTimes.floor(rates.due(), count.step());
    indirect = ScaledTimes.floor(rates.indirect().multiply(count.step()), costUnit);
    penalty = ScaledTimes.floor(rates.penalty().multiply(count.step()), costUnit);
    bonus = ScaledTimes.floor(rates.bonus().multiply(count.step()), costUnit);
  }

  /**
   * The cost of a time that counts {@linkplain PrecedenceGraph#end as the makespan does}. It never
   * falls.
   */
  public long at(long end) {
    long time = steps.applyAsLong(Math.max(0, end));
    return indirect * time + (time > due ? penalty : bonus) * (time - due);
  }
}
