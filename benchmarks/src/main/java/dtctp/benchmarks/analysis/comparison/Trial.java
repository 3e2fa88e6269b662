package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Run;
import dtctp.benchmarks.store.Task;
import dtctp.core.Progress;
import dtctp.core.Status;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** What a report keeps of a stored run. */
public record Trial(
    Task task,
    Heat heat,
    Outcome outcome,
    Status status,
    @Nullable BigDecimal objective,
    @Nullable BigDecimal bound,
    double seconds,
    long work,
    String message,
    Steps objectives,
    Steps bounds) {

  static Trial of(Run run, Heat heat) {
    Progress result =
        run.outcome() == Outcome.INVALID
            ? new Progress(run.seconds(), null, null)
            : new Progress(run.seconds(), run.objective(), run.bound());
    return new Trial(
        run.task(),
        heat,
        run.outcome(),
        run.status(),
        result.objective(),
        result.bound(),
        run.seconds(),
        run.work(),
        run.message(),
        Steps.of(run.trace(), result, Progress::objective),
        Steps.of(run.trace(), result, Progress::bound));
  }

  public String solver() {
    return task.solver().label();
  }
}
