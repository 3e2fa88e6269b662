package dtctp.benchmarks.store;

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
 * @param message why it failed, or a remark; usually empty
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
    Provenance provenance) {

  public Run {
    modes = List.copyOf(modes);
    trace = Traces.thinned(trace);
  }

  /** The same run under the names of another task with its key. */
  Run as(Task named) {
    return new Run(
        named,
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
        provenance);
  }
}
