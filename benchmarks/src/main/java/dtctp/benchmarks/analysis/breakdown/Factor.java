package dtctp.benchmarks.analysis.breakdown;

import dtctp.campaigns.store.Task;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something in which the runs of a campaign can differ, apart from the solver and its seed.
 *
 * @param name as in {@code runs.csv} and {@code --by}
 * @param level a number or a text; null where a run has none
 */
public record Factor(String name, Source source, Function<Task, @Nullable Object> level) {
  /** Where a factor's levels come from. */
  public enum Source {
    PROJECT,
    GENERATOR,
    MEASURED,
    QUESTION,
    LIMIT
  }
}
