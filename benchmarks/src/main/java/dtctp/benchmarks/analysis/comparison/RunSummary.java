package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import dtctp.core.Progress;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a report keeps of a stored run.
 *
 * @param cpuSeconds NaN if it was not measured
 * @param release the version of the suite that made it
 */
public record RunSummary(
    Task task,
    BenchmarkCase benchmarkCase,
    Outcome outcome,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    @Nullable BigDecimal claimedBound,
    double seconds,
    double cpuSeconds,
    Interference interference,
    long work,
    String message,
    String release,
    StepFunction objectives,
    StepFunction bounds) {

  static RunSummary of(Run run, BenchmarkCase benchmarkCase) {
    boolean invalid = run.outcome() == Outcome.INVALID;
    Progress result =
        invalid
            ? new Progress(run.seconds(), null, null)
            : new Progress(run.seconds(), run.objective(), run.bound());
    return new RunSummary(
        run.task(),
        benchmarkCase,
        run.outcome(),
        run.status(),
        result.objective(),
        result.bound(),
        invalid ? null : run.claimedBound(),
        run.seconds(),
        Objects.requireNonNullElse(run.cpuSeconds(), Double.NaN),
        run.interference(),
        run.work(),
        run.message(),
        run.provenance().version().intern(),
        StepFunction.of(run.trace(), result, Progress::objective),
        StepFunction.of(run.trace(), result, Progress::bound));
  }

  public String solver() {
    return task.solver().label();
  }

  /** Whether its clock can be trusted: it was neither suspended nor starved. */
  public boolean timed() {
    return interference == Interference.NONE;
  }

  /** Whether lost time may have cost it a better answer, as it cannot under a work limit alone. */
  public boolean spoilt() {
    return !timed() && task.limits().seconds() != null;
  }

  /** Whether it failed, or ended with neither an answer nor a proof that there is none. */
  public boolean fruitless() {
    return outcome.failed() || (outcome == Outcome.DONE && status == Status.UNKNOWN);
  }
}
