package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonInclude;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A finished run.
 *
 * @param modes checked, numbered from 1; empty without a solution
 * @param trace thinned if long; the first solution and the last point are always kept
 * @param message why it failed, was refused or gave no answer, or a remark; usually empty
 * @param claimedBound the greatest bound that an outside solver printed in time. Nothing has
 *     checked it, so it is no part of {@code status}, {@code bound} or {@code trace}
 * @param processorUse null if no solver was started, or the run was stored in format 1
 * @param evaluations null if none were counted
 * @param curve the checked answer at each deadline, in the place of all the single ones; null
 *     unless a curve was asked for and counts
 */
public record Run(
    Task task,
    Outcome outcome,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal makespan,
    double seconds,
    long work,
    List<Integer> modes,
    List<TracePoint> trace,
    String message,
    Provenance provenance,
    @SinceFormat(2) @Nullable BigDecimal claimedBound,
    @SinceFormat(2) @Nullable ProcessorUse processorUse,
    @SinceFormat(3) @Nullable Long evaluations,
    @SinceFormat(3) @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable CurveAnswers curve) {
  /** A solver that ends within this share of its time limit was not stopped by the clock. */
  private static final double WELL_INSIDE = 0.5;

  public Run {
    modes = List.copyOf(modes);
    trace = Traces.thinned(trace, task.limits());
  }

  /** Null if it was not measured. */
  public @Nullable Double cpuSeconds() {
    return processorUse == null ? null : processorUse.cpuSeconds();
  }

  public Interference interference() {
    return processorUse == null ? Interference.NONE : processorUse.interference(seconds);
  }

  /** Whether it was suspended or starved. Its answer is checked, but its times mislead. */
  public boolean lostTime() {
    return interference() != Interference.NONE;
  }

  /** Whether lost time may have cost it a better answer, as it cannot if a count ended the run. */
  public boolean spoilt() {
    RunLimits limits = task.limits();
    Double limit = limits.seconds();
    if (!lostTime() || limit == null) {
      return false;
    }
    boolean endedByCount =
        reaches(evaluations, limits.evaluations())
            || (reaches(work, limits.work()) && seconds <= limit)
            || (limits.hasCount() && outcome == Outcome.DONE && seconds <= WELL_INSIDE * limit);
    return !endedByCount;
  }

  private static boolean reaches(@Nullable Long count, @Nullable Long limit) {
    return count != null && limit != null && count >= limit;
  }

  /** Whether the solver ended by itself with neither a solution nor a proof that there is none. */
  public boolean unanswered() {
    return outcome == Outcome.DONE && status == Status.UNKNOWN;
  }

  /**
   * The same run under the names of another task with its key. A run by another release keeps its
   * own parameters, since it did not have those that its solver has gained.
   */
  Run as(Task named) {
    return new Run(
        provenance.isOfThisRelease() ? named : named.withParameters(task.solver().parameters()),
        outcome,
        status,
        objective,
        bound,
        makespan,
        seconds,
        work,
        modes,
        trace,
        message,
        provenance,
        claimedBound,
        processorUse,
        evaluations,
        curve);
  }
}
