package dtctp.cli;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.internal.Gamma;
import java.io.PrintWriter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The part of a question that all its models, gammas and deadlines share. */
final class CostOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      converter = Decimal.class,
      description =
          "An activity is critical when its slack is at most X times its duration (default: 0.25).")
  private @Nullable BigDecimal epsilon;

  @Option(
      names = "--indirect-cost",
      paramLabel = "RATE",
      converter = Decimal.class,
      description = "The cost of each unit of makespan (default: 0).")
  private BigDecimal indirectCost = BigDecimal.ZERO;

  private boolean warned;

  /** The problem at the slowest makespan. Warns, once, if it is less robust than it was meant. */
  Problem problem(Project project, CostModel model, @Nullable String gamma) {
    Problem problem =
        Problem.of(project, model)
            .gamma(gamma == null ? 0 : Gamma.parse(gamma).of(project.size()))
            .indirectCost(indirectCost);
    if (model == CostModel.NOMINAL) {
      if (problem.gamma() > 0) {
        warn("--gamma does nothing in the nominal model; choose a robust one with --model");
      }
    } else if (!project.hasUncertainty()) {
      warn(
          "the file has no cost intervals, so %s equals nominal; add them, or give --uncertainty 20%%"
              .formatted(model));
    } else if (gamma == null) {
      warn("without --gamma nothing is disrupted, so %s equals nominal".formatted(model));
    }
    return epsilon == null ? problem : problem.epsilon(epsilon);
  }

  private void warn(String message) {
    if (!warned) {
      PrintWriter err = spec.commandLine().getErr();
      err.println("warning: " + message);
      warned = true;
    }
  }
}
