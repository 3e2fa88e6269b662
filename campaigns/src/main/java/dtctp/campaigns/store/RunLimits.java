package dtctp.campaigns.store;

import dtctp.core.counting.EvaluationCounter;
import org.jspecify.annotations.Nullable;

/** What one run may use; null where there is no limit. */
public record RunLimits(
    @Nullable Double seconds,
    @Nullable Long work,
    @Nullable Long stall,
    @SinceFormat(3) @Nullable Long evaluations,
    int threads,
    long memoryMib) {
  /** Whether something other than the clock can end the run. */
  public boolean hasCount() {
    return work != null || stall != null || evaluations != null;
  }

  /** The most evaluations, as a counter takes it. */
  public long budget() {
    return evaluations == null ? EvaluationCounter.UNLIMITED : evaluations;
  }
}
