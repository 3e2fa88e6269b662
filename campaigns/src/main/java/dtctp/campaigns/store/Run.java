package dtctp.campaigns.store;

import dtctp.core.Progress;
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
    List<Progress> trace,
    String message,
    Provenance provenance,
    @SinceFormat2 @Nullable BigDecimal claimedBound,
    @SinceFormat2 @Nullable ProcessorUse processorUse) {

  public Run {
    modes = List.copyOf(modes);
    trace = Traces.thinned(trace);
  }

  /** Null if it was not measured. */
  public @Nullable Double cpuSeconds() {
    return processorUse == null ? null : processorUse.cpuSeconds();
  }

  public Interference interference() {
    return processorUse == null ? Interference.NONE : processorUse.interference(seconds);
  }

  /** Whether it was suspended or starved. Its answer is checked, but its times mislead. */
  public boolean spoilt() {
    return interference() != Interference.NONE;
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
        processorUse);
  }
}
