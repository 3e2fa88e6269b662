package dtctp.core.internal;

import dtctp.core.CostModel;
import java.util.List;

/** The same modes never cost less under a later model, so a bound holds for all that follow. */
public final class ModelOrder {
  public static final List<CostModel> CHEAPEST_FIRST =
      List.of(
          CostModel.NOMINAL, CostModel.HAZIR2, CostModel.SLACK, CostModel.HAZIR3, CostModel.HAZIR1);

  private ModelOrder() {}

  public static int rank(CostModel model) {
    return CHEAPEST_FIRST.indexOf(model);
  }
}
