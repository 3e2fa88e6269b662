package dtctp.cli;

import static java.util.Objects.requireNonNullElse;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Gamma;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.StartMilestones;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Set;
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
      description =
          "An activity is critical when its slack is at most X times its duration (default: 0.25).")
  private @Nullable BigDecimal epsilon;

  @Option(
      names = "--indirect-cost",
      paramLabel = "RATE",
      description = "The cost of each unit of makespan (default: 0).")
  private BigDecimal indirectCost = BigDecimal.ZERO;

  @Option(
      names = "--due",
      paramLabel = "N|DATE",
      description = "The due date, from which --penalty and --bonus are counted.")
  private @Nullable TimeOrDate due;

  @Option(
      names = "--penalty",
      paramLabel = "RATE",
      description = "The cost of each unit of time after the due date (default: 0).")
  private @Nullable BigDecimal penalty;

  @Option(
      names = "--bonus",
      paramLabel = "RATE",
      description = "What each unit of time before the due date earns (default: 0).")
  private @Nullable BigDecimal bonus;

  private final Set<String> warned = new HashSet<>();

  /** The problem at the slowest makespan. Warns, once, if it is less robust than it was meant. */
  Problem problem(PlannerInput input, CostModel model, @Nullable String gamma) {
    Project project = input.project();
    Problem problem =
        Problem.of(project, model)
            .gamma(gamma == null ? 0 : Gamma.parse(gamma).of(project.size()))
            .indirectCost(indirectCost);
    if (model == CostModel.NOMINAL) {
      if (problem.gamma() > 0) {
        warn(
            "model", "--gamma does nothing in the nominal model; choose a robust one with --model");
      }
    } else if (!project.hasUncertainty()) {
      warn(
          "model",
          "the file has no cost intervals, so %s equals nominal; add them, or give --uncertainty 20%%"
              .formatted(model));
    } else if (gamma == null) {
      warn("model", "without --gamma nothing is disrupted, so %s equals nominal".formatted(model));
    }
    return withDueDate(epsilon == null ? problem : problem.epsilon(epsilon), input);
  }

  private Problem withDueDate(Problem problem, PlannerInput input) {
    if (due == null) {
      if (penalty != null || bonus != null) {
        throw new InputException("--penalty and --bonus count from a due date; give --due too");
      }
      return problem;
    }
    if (penalty == null && bonus == null) {
      warn("due", "--due does nothing without --penalty or --bonus; a hard limit is --deadline");
    }
    BigDecimal time = due.in(input, "--due");
    Set<String> milestones = input.context().startMilestones();
    if (due.endsADay(input)
        && StartMilestones.alwaysEnd(problem.project(), milestones)
        && time.scale() == 0) {
      warn(
          "morning",
          "the project ends with a start milestone, on the morning after its work, so the work is due a day earlier");
      time = time.subtract(BigDecimal.ONE).max(BigDecimal.ZERO);
    } else if (due.endsADay(input)
        && !StartMilestones.last(problem.project(), milestones).isEmpty()) {
      warn(
          "morning",
          "a penalty counts working time, so a start milestone on the morning after --due is not late");
    }
    return problem
        .due(time)
        .penalty(requireNonNullElse(penalty, BigDecimal.ZERO))
        .bonus(requireNonNullElse(bonus, BigDecimal.ZERO));
  }

  private void warn(String subject, String message) {
    if (warned.add(subject)) {
      PrintWriter err = spec.commandLine().getErr();
      err.println("warning: " + message);
    }
  }
}
