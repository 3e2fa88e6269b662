package dtctp.cli;

import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.StartMilestones;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two ways to give a deadline. */
final class DeadlineOptions {
  @Option(
      names = "--deadline",
      paramLabel = "N|DATE",
      description = "The latest finish (default: the makespan of the slowest modes).")
  private @Nullable TimeOrDate deadline;

  @Option(
      names = "--theta",
      paramLabel = "X",
      description = "The deadline floor(fastest + X * (slowest - fastest)).")
  private @Nullable BigDecimal theta;

  boolean isGiven() {
    return deadline != null || theta != null;
  }

  Problem apply(Problem problem, PlannerInput input) {
    if (deadline != null && theta != null) {
      throw new InputException("--deadline and --theta both set the deadline; give one of them");
    }
    if (theta != null) {
      return problem.theta(theta);
    }
    if (deadline == null) {
      return problem;
    }
    Problem limited = problem.deadline(deadline.in(input, "--deadline"));
    return deadline.endsADay(input)
        ? StartMilestones.beforeDeadline(limited, input.context().startMilestones())
        : limited;
  }
}
