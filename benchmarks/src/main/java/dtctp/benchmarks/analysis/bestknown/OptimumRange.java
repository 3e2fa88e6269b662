package dtctp.benchmarks.analysis.bestknown;

import dtctp.core.CostModel;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a question's optimum: it lies between the bound and the best value.
 *
 * @param boundModel the model that the bound was proven for
 */
public record OptimumRange(
    @Nullable BigDecimal best, @Nullable BigDecimal bound, @Nullable CostModel boundModel) {

  public boolean proven() {
    return best != null && bound != null && best.compareTo(bound) == 0;
  }
}
