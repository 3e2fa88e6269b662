package dtctp.cli;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Several models and gammas, each with each. */
final class SeriesOptions {
  @Option(
      names = "--model",
      paramLabel = "NAME",
      description =
          "One or more of nominal, hazir1, hazir2, hazir3 and slack, with commas between.")
  private @Nullable List<String> models;

  @Option(
      names = "--gamma",
      paramLabel = "N|P%",
      description = "How many activities are disrupted; one value or several, with commas between.")
  private @Nullable List<String> gammas;

  @Mixin private CostOptions costs;

  /** The distinct questions, of which there is at least one. */
  List<Problem> problems(PlannerInput input, String defaultModels, @Nullable String defaultGamma) {
    List<CostModel> chosen =
        split(models == null ? List.of(defaultModels) : models).stream()
            .map(CostModel::named)
            .toList();
    boolean robust = chosen.stream().anyMatch(model -> model != CostModel.NOMINAL);
    Map<String, Problem> distinct = new LinkedHashMap<>();
    for (CostModel model : chosen) {
      // Beside a robust model, nominal is the yardstick, and the gammas are not meant for it.
      boolean yardstick = robust && model == CostModel.NOMINAL;
      if (gammas == null || yardstick) {
        String gamma = model == CostModel.NOMINAL ? null : defaultGamma;
        add(distinct, costs.problem(input, model, gamma));
      } else {
        split(gammas).forEach(gamma -> add(distinct, costs.problem(input, model, gamma)));
      }
    }
    return List.copyOf(distinct.values());
  }

  private static void add(Map<String, Problem> distinct, Problem problem) {
    Problem asked = problem.model() == CostModel.NOMINAL ? problem.gamma(0) : problem;
    distinct.putIfAbsent(asked.toString(), asked);
  }

  /** Keeps empty items, so that they are refused. */
  private static List<String> split(List<String> values) {
    return List.of(String.join(",", values).split(",", -1));
  }
}
