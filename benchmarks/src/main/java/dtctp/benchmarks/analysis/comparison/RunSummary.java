package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a report keeps of a stored run.
 *
 * @param cpuSeconds NaN if it was not measured
 * @param spoilt whether lost time may have cost it a better answer
 * @param evaluations null if none were counted
 * @param release the version of the suite that made it
 * @param curve null unless a curve was asked for and counts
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
    boolean spoilt,
    long work,
    @Nullable Long evaluations,
    DrawnCost drawnCost,
    String message,
    String release,
    StepFunction objectives,
    StepFunction objectivesByEvaluation,
    StepFunction bounds,
    @Nullable CurveValues curve) {

  static RunSummary of(Run run, BenchmarkCase benchmarkCase, DrawnCost drawnCost) {
    boolean invalid = run.outcome() == Outcome.INVALID;
    TracePoint result =
        invalid
            ? new TracePoint(run.seconds(), null, null, run.evaluations())
            : new TracePoint(run.seconds(), run.objective(), run.bound(), run.evaluations());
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
        run.spoilt(),
        run.work(),
        run.evaluations(),
        drawnCost,
        run.message(),
        run.provenance().version().intern(),
        StepFunction.of(run.trace(), result, TracePoint::objective),
        StepFunction.byEvaluation(run.trace(), result),
        StepFunction.of(run.trace(), result, TracePoint::bound),
        run.curve() == null ? null : CurveValues.of(run.curve()));
  }

  public String solver() {
    return task.solver().label();
  }

  /** Whether its clock can be trusted: it was neither suspended nor starved. */
  public boolean timed() {
    return interference == Interference.NONE;
  }

  /** Whether it failed, or ended with neither an answer nor a proof that there is none. */
  public boolean fruitless() {
    return outcome.failed() || (outcome == Outcome.DONE && status == Status.UNKNOWN);
  }
}
