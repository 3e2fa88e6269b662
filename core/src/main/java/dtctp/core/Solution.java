package dtctp.core;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.List;

/** Modes that meet the deadline and the dates, as priced by the {@link Checker}. */
public final class Solution {
  private final List<ScheduledActivity> schedule;
  private final BigDecimal makespan;
  private final BigDecimal nominalCost;
  private final BigDecimal deviationCost;
  private final BigDecimal indirectCost;
  private final BigDecimal dueDateCost;

  Solution(
      List<ScheduledActivity> schedule,
      BigDecimal makespan,
      BigDecimal nominalCost,
      BigDecimal deviationCost,
      BigDecimal indirectCost,
      BigDecimal dueDateCost) {
    this.schedule = List.copyOf(schedule);
    this.makespan = Decimals.normal(makespan);
    this.nominalCost = Decimals.normal(nominalCost);
    this.deviationCost = Decimals.normal(deviationCost);
    this.indirectCost = Decimals.normal(indirectCost);
    this.dueDateCost = Decimals.normal(dueDateCost);
  }

  /** The chosen modes in file order, numbered from 1. */
  public List<Integer> modes() {
    return schedule.stream().map(ScheduledActivity::modeNumber).toList();
  }

  /** The activities in file order. */
  public List<ScheduledActivity> schedule() {
    return schedule;
  }

  public BigDecimal makespan() {
    return makespan;
  }

  /**
   * The sum of the nominal, deviation, indirect and due date costs. A bonus can make it negative.
   */
  public BigDecimal objective() {
    return Decimals.normal(nominalCost.add(deviationCost).add(indirectCost).add(dueDateCost));
  }

  public BigDecimal nominalCost() {
    return nominalCost;
  }

  /** The deviations that the worst case pays. */
  public BigDecimal deviationCost() {
    return deviationCost;
  }

  /** The indirect rate times the makespan. */
  public BigDecimal indirectCost() {
    return indirectCost;
  }

  /** The penalty for finishing after the due date, or minus the bonus for finishing before it. */
  public BigDecimal dueDateCost() {
    return dueDateCost;
  }

  @Override
  public String toString() {
    return "objective %s with modes %s".formatted(objective().toPlainString(), modes());
  }
}
