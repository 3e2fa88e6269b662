package dtctp.benchmarks.analysis.bestknown;

import dtctp.core.CostModel;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a question's optimum: it lies between the bound and the best value.
 *
 * @param boundModel the model that the bound was proven for
 * @param leastScale 0 without a bonus. A bonus can bring an objective to 0 or below, so a gap is
 *     then a share of at least this: the cost of the cheapest modes, or the bonus rate if more
 * @param bestFrom the file that the best value was imported from; empty if a run or the library has
 *     it
 * @param boundFrom the same for the bound
 */
public record OptimumRange(
    @Nullable BigDecimal best,
    @Nullable BigDecimal bound,
    @Nullable CostModel boundModel,
    double leastScale,
    String bestFrom,
    String boundFrom) {
  /** Unlike an imported answer, such a bound has passed no check. */
  public boolean hasImportedBound() {
    return !boundFrom.isEmpty();
  }

  public boolean proven() {
    return best != null && bound != null && best.compareTo(bound) == 0;
  }

  /** What a difference from this value is a share of. */
  public double scale(double value) {
    return Math.max(Math.abs(value), leastScale);
  }
}
