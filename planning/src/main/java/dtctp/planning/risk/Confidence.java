package dtctp.planning.risk;

import dtctp.core.Solution;
import java.math.BigDecimal;
import java.util.List;

/**
 * A share of the draws that was asked for, and what other shares cost.
 *
 * @param plans from the cheapest to the safest
 */
public record Confidence(BigDecimal percent, List<Plan> plans) {
  /** A plan, and how often it is on time in the search's own sample. */
  public record Plan(double onTimePercent, Solution solution) {}
}
