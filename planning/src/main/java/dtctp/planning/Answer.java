package dtctp.planning;

import static dtctp.core.internal.Decimals.text;

import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Result;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.internal.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a planner is told: a plan and how sure it is, or why there is none.
 *
 * @param reason why there is no plan; empty if there is one
 * @param budget present if the question was a budget
 */
public record Answer(
    Problem problem,
    Status status,
    @Nullable Solution solution,
    @Nullable BigDecimal bound,
    double seconds,
    List<Progress> trace,
    String reason,
    @Nullable Budget budget) {

  static final String OUT_OF_TIME = "no plan was found within the limits; allow more time or work";

  /** A budget, and the first deadline that is not proven to exceed it; null if all are. */
  public record Budget(BigDecimal amount, @Nullable BigDecimal deadlineBound) {}

  static Answer of(Problem problem, Result result, double seconds, List<Progress> trace) {
    String reason =
        switch (result.status()) {
          case OPTIMAL, FEASIBLE -> "";
          case UNKNOWN -> OUT_OF_TIME;
          case INFEASIBLE -> tooEarly(problem);
        };
    return new Answer(
        problem,
        result.status(),
        result.solution().orElse(null),
        result.bound().orElse(null),
        seconds,
        trace,
        reason,
        null);
  }

  static Answer without(Problem problem, Status status, double seconds, String reason) {
    return new Answer(problem, status, null, null, seconds, List.of(), reason, null);
  }

  static String tooEarly(Problem problem) {
    return "no plan meets the deadline %s: the fastest makespan is %s"
        .formatted(text(problem.deadline()), text(problem.project().fastestMakespan()));
  }

  Answer within(Budget budget, Status status) {
    return new Answer(problem, status, solution, bound, seconds, trace, reason, budget);
  }

  /** The deadline that was given or found; a budget that is not met has none. */
  @Nullable BigDecimal deadline() {
    return budget != null && solution == null ? null : problem.deadline();
  }

  @Nullable BigDecimal objective() {
    return solution == null ? null : solution.objective();
  }

  /** Objective minus bound, in percent of the objective. Rounded up, so 0 means proven. */
  @Nullable BigDecimal gapPercent() {
    BigDecimal objective = objective();
    if (objective == null || bound == null) {
      return null;
    }
    return objective.signum() == 0
        ? BigDecimal.ZERO
        : Decimals.normal(
            objective.subtract(bound).movePointRight(2).divide(objective, 4, RoundingMode.UP));
  }
}
