package dtctp.core.question;

import dtctp.core.CostModel;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** The same modes never cost less under a later model, so a bound holds for all that follow. */
public final class ModelOrder {
  public static final List<CostModel> CHEAPEST_FIRST =
      Arrays.stream(CostModel.values()).sorted(Comparator.comparingInt(CostModel::rank)).toList();

  private ModelOrder() {}
}
