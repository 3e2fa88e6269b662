package dtctp.cli;

import dtctp.core.Activity;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.instances.planner.PlannerInput;
import dtctp.planning.ContractDates;
import dtctp.planning.StartMilestones;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The two ways to give a deadline. */
final class DeadlineOptions {
  @Option(
      names = "--deadline",
      paramLabel = "[ID=]N|DATE",
      converter = Named.Times.class,
      description =
          "The latest finish of the project (default: the makespan of the slowest modes), or of a milestone; repeatable.")
  private List<Named<TimeOrDate>> deadlines = new ArrayList<>();

  @Option(
      names = "--theta",
      paramLabel = "X",
      description = "The deadline floor(fastest + X * (slowest - fastest)).")
  private @Nullable BigDecimal theta;

  /** Whether the whole project has one. */
  boolean isGiven() {
    return deadlines.stream().anyMatch(one -> one.id() == null) || theta != null;
  }

  Problem apply(Problem problem, PlannerInput input) {
    Map<@Nullable String, TimeOrDate> byId = Named.byId(deadlines, "--deadline", problem.project());
    TimeOrDate deadline = byId.get(null);
    if (deadline != null && theta != null) {
      throw new InputException("--deadline and --theta both set the deadline; give one of them");
    }
    Problem limited =
        theta != null
            ? problem.theta(theta)
            : deadline != null ? ofProject(problem, deadline, input) : problem;
    for (Named<TimeOrDate> one : deadlines) {
      limited = one.id() == null ? limited : ofMilestone(limited, one.id(), one.value(), input);
    }
    return limited;
  }

  private static Problem ofProject(Problem problem, TimeOrDate deadline, PlannerInput input) {
    Problem limited = problem.deadline(deadline.in(input, "--deadline"));
    if (deadline.moment() != null && problem.project().hasCalendars()) {
      return ContractDates.finishBy(limited, any -> true, deadline.moment());
    }
    return deadline.endsADay(input)
        ? StartMilestones.beforeDeadline(limited, input.context().startMilestones())
        : limited;
  }

  private static Problem ofMilestone(
      Problem problem, String id, TimeOrDate deadline, PlannerInput input) {
    BigDecimal time = deadline.in(input, "--deadline");
    if (deadline.moment() != null && problem.project().hasCalendars()) {
      LocalDateTime date = deadline.moment();
      // A date is no earlier than 0, which a milestone at 0 would meet however late its calendar
      // begins.
      for (Activity one : problem.project().activities()) {
        if (one.id().equals(id)
            && one.calendar()
                .filter(its -> its.latest(true, its.own().momentOf(date)) < 0)
                .isPresent()) {
          throw new InputException(
              "--deadline %s=%s is before that milestone's calendar first works; give a later date"
                  .formatted(id, deadline.text()));
        }
      }
      return ContractDates.finishBy(problem, one -> one.id().equals(id), date);
    }
    boolean morning = deadline.endsADay(input) && input.context().startMilestones().contains(id);
    return ContractDates.finishBy(
        problem, id, morning ? StartMilestones.before(time, problem.project()) : time);
  }
}
