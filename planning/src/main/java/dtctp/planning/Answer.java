package dtctp.planning;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Result;
import dtctp.core.ScheduledActivity;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.io.Decimals;
import dtctp.core.solving.Feasibility;
import dtctp.planning.risk.Confidence;
import dtctp.planning.risk.Draws;
import dtctp.planning.risk.FinishSample;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a planner is told: a plan and how sure it is, or why there is none.
 *
 * @param reason why there is no plan; empty if there is one
 * @param budget present if the question was a budget
 * @param withoutMissedDates present if the plan has to recover dates that its schedule misses
 * @param finish present if durations were drawn; without a plan, of the modes that came nearest
 * @param confidence present if a share of the draws was asked for
 */
public record Answer(
    Problem problem,
    Status status,
    @Nullable Solution solution,
    @Nullable BigDecimal bound,
    double seconds,
    List<Progress> trace,
    String reason,
    @Nullable Budget budget,
    @Nullable Answer withoutMissedDates,
    @Nullable FinishSample finish,
    @Nullable Confidence confidence) {
  private static final String OUT_OF_TIME =
      "no plan was found within the limits; allow more time or work";

  /**
   * A budget that was asked about.
   *
   * @param deadlineBound the first deadline that is not proven to exceed it; null if all are
   * @param leastCost if no plan is within it, the cost of the cheapest one found at any deadline
   */
  public record Budget(
      BigDecimal amount, @Nullable BigDecimal deadlineBound, @Nullable BigDecimal leastCost) {}

  /** An answer for which no durations were drawn. */
  public Answer(
      Problem problem,
      Status status,
      @Nullable Solution solution,
      @Nullable BigDecimal bound,
      double seconds,
      List<Progress> trace,
      String reason,
      @Nullable Budget budget,
      @Nullable Answer withoutMissedDates) {
    this(
        problem,
        status,
        solution,
        bound,
        seconds,
        trace,
        reason,
        budget,
        withoutMissedDates,
        null,
        null);
  }

  public static Answer of(Problem problem, Result result, double seconds, List<Progress> trace) {
    String reason =
        switch (result.status()) {
          case OPTIMAL, FEASIBLE -> "";
          case UNKNOWN -> OUT_OF_TIME;
          case INFEASIBLE -> whyInfeasible(problem);
        };
    return new Answer(
        problem,
        result.status(),
        result.solution().orElse(null),
        result.bound().orElse(null),
        seconds,
        trace,
        reason,
        null,
        null);
  }

  public static Answer without(
      Problem problem, Status status, double seconds, String reason, @Nullable Budget budget) {
    return new Answer(problem, status, null, null, seconds, List.of(), reason, budget, null);
  }

  /** For a problem that is proven infeasible: what cannot be met, and the chain in the way. */
  public static String whyInfeasible(Problem problem) {
    BigDecimal fastest = problem.project().fastestMakespan();
    boolean tooEarly =
        problem.deadline().compareTo(fastest) < 0
            && Feasibility.makespanBound(problem.project()).compareTo(fastest) == 0;
    boolean dated = ContractDates.areIn(problem.project());
    return "no plan meets the deadline "
        + text(problem.deadline())
        + (tooEarly ? ": the fastest makespan is " + text(fastest) : dated ? " and the dates" : "")
        + problem.whyInfeasible().map(chain -> (tooEarly ? "; " : ": ") + chain).orElse("");
  }

  public Answer within(Budget budget, Status status) {
    return new Answer(problem, status, solution, bound, seconds, trace, reason, budget, null);
  }

  Answer beside(Answer relaxed) {
    return new Answer(problem, status, solution, bound, seconds, trace, reason, budget, relaxed);
  }

  public Answer with(@Nullable FinishSample finish, @Nullable Confidence confidence) {
    return new Answer(
        problem,
        status,
        solution,
        bound,
        seconds,
        trace,
        reason,
        budget,
        withoutMissedDates,
        finish,
        confidence);
  }

  /** With its plan's chance, if the durations have ranges. */
  public Answer sampled(Draws draws) {
    return solution == null || finish != null
        ? this
        : with(FinishSample.of(problem, solution.modes(), draws), confidence);
  }

  /** The plan's times; none without a plan. */
  public List<ScheduledActivity> schedule() {
    return solution == null ? List.of() : solution.schedule();
  }

  /** The deadline that was given or found; a budget that is not met has none. */
  public @Nullable BigDecimal deadline() {
    return budget != null && solution == null ? null : problem.deadline();
  }

  public @Nullable BigDecimal objective() {
    return solution == null ? null : solution.objective();
  }

  /**
   * Objective minus bound, in percent of whichever is larger in size: with a bonus, either can be
   * zero or negative. Rounded up, so 0 means proven.
   */
  public @Nullable BigDecimal gapPercent() {
    BigDecimal objective = objective();
    if (objective == null || bound == null) {
      return null;
    }
    BigDecimal size = objective.abs().max(bound.abs());
    return size.signum() == 0
        ? BigDecimal.ZERO
        : Decimals.normal(
            objective.subtract(bound).movePointRight(2).divide(size, 4, RoundingMode.UP));
  }
}
