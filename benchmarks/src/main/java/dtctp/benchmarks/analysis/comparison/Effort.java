package dtctp.benchmarks.analysis.comparison;

import java.util.Locale;
import java.util.Objects;

/** What the progress of a run is measured against. */
public enum Effort {
  SECONDS,
  EVALUATIONS;

  /** Where the run ended or, if that is earlier, where its time was up. */
  double spent(ScoredRun run) {
    return this == SECONDS
        ? Math.min(run.summary().seconds(), run.yardstick().horizon())
        : Objects.requireNonNullElse(run.summary().evaluations(), 0L).doubleValue();
  }

  /** How much the run could have spent, as far as that is known. */
  double allowed(ScoredRun run) {
    Long budget = run.benchmarkCase().limits().evaluations();
    if (this == SECONDS) {
      return run.yardstick().horizon();
    }
    return budget == null ? spent(run) : budget.doubleValue();
  }

  StepFunction objectives(RunSummary run) {
    return this == SECONDS ? run.objectives() : run.objectivesByEvaluation();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
