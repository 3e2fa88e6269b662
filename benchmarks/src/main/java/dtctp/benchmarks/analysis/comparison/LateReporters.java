package dtctp.benchmarks.analysis.comparison;

import dtctp.campaigns.store.Task;
import dtctp.catalogue.Trait;
import dtctp.core.CostModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * Finds the solvers that report their answer only when they stop, as SCIP does. Their traces show
 * when an answer was handed over and not when it was found.
 */
final class LateReporters {
  /** The share of its time limit after which an outside solver has evidently been searching. */
  private static final double LATE = 0.8;

  private record SolverOnModel(String solver, CostModel model) {
    static SolverOnModel of(RunSummary run) {
      return new SolverOnModel(run.solver(), run.benchmarkCase().model());
    }
  }

  private LateReporters() {}

  /** Tells of any of these runs whether its solver is one. */
  static Predicate<RunSummary> among(List<RunSummary> runs) {
    Map<SolverOnModel, Boolean> late = new HashMap<>();
    Grouping.by(runs, SolverOnModel::of).forEach((key, own) -> late.put(key, reportsLate(own)));
    return run -> late.getOrDefault(SolverOnModel.of(run), false);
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
