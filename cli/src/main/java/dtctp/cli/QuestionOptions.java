package dtctp.cli;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One model, one gamma and one deadline. */
final class QuestionOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description = "nominal (the default), hazir1, hazir2, hazir3 or slack.")
  private String model = CostModel.NOMINAL.toString();

  @Option(
      names = "--gamma",
      paramLabel = "N|P%",
      description = "How many activities are disrupted; a share rounds down (default: 0).")
  private @Nullable String gamma;

  @Mixin private DeadlineOptions deadline;
  @Mixin private CostOptions costs;

  Problem problem(PlannerInput input) {
    return deadline.apply(costs.problem(input, CostModel.named(model), gamma), input);
  }

  boolean hasDeadline() {
    return deadline.isGiven();
  }
}
