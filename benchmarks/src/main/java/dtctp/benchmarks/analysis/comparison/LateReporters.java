package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.Task;
import dtctp.catalogue.Trait;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Finds the solvers that report their answer only when they stop, as SCIP does. Their traces show
 * when an answer was handed over and not when it was found.
 */
final class LateReporters {
  /** The share of its time limit after which an outside solver has evidently been searching. */
  private static final double LATE = 0.8;

  private LateReporters() {}

  /** Tells of any of these runs whether its solver is one. */
  static Predicate<RunSummary> among(List<RunSummary> runs) {
    Function<RunSummary, List<Object>> key =
        run -> List.of(run.solver(), run.benchmarkCase().model());
    Map<List<Object>, List<RunSummary>> late = Grouping.by(runs, key);
    late.values().removeIf(own -> !reportsLate(own));
    return run -> late.containsKey(key.apply(run));
  }

  /**
   * An outside solver is one if it never printed a second answer, and once took long to the first.
   */
  private static boolean reportsLate(List<RunSummary> runs) {
    Task task = runs.get(0).task();
    if (!task.solver().outside()) {
      return task.has(Trait.REPORTS_ONLY_AT_END);
    }
    return runs.stream().allMatch(run -> run.objectives().steps() <= 1)
        && runs.stream().anyMatch(LateReporters::answersLate);
  }

  private static boolean answersLate(RunSummary run) {
    Double limit = run.task().limits().seconds();
    return limit != null
        && run.timed()
        && run.objective() != null
        && Double.isNaN(run.objectives().at(LATE * limit));
  }
}
