package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Run;
import dtctp.benchmarks.store.Task;
import dtctp.core.Progress;
import dtctp.core.Status;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a report keeps of a stored run. */
public record RunSummary(
    Task task,
    BenchmarkCase benchmarkCase,
    Outcome outcome,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    double seconds,
    long work,
    String message,
    StepFunction objectives,
    StepFunction bounds) {

  static RunSummary of(Run run, BenchmarkCase benchmarkCase) {
    Progress result =
        run.outcome() == Outcome.INVALID
            ? new Progress(run.seconds(), null, null)
            : new Progress(run.seconds(), run.objective(), run.bound());
    return new RunSummary(
        run.task(),
        benchmarkCase,
        run.outcome(),
        run.status(),
        result.objective(),
        result.bound(),
        run.seconds(),
        run.work(),
        run.message(),
        StepFunction.of(run.trace(), result, Progress::objective),
        StepFunction.of(run.trace(), result, Progress::bound));
  }

  public String solver() {
    return task.solver().label();
  }
}
