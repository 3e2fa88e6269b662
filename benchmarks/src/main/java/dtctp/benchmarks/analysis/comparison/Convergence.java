package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.Averages;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/**
 * Where a solver's median run stands at each moment, in percent above the best bound. A run that
 * has nothing yet counts as the worst, so the median never flatters a solver that often fails.
 */
public final class Convergence {
  private final Comparison comparison;
  private final boolean againstBound;
  private final double horizon;

  public Convergence(Comparison comparison) {
    List<ScoredRun> all =
        comparison.scope().solvers().stream().flatMap(s -> comparison.runs(s).stream()).toList();
    this.comparison = comparison;
    this.againstBound = all.stream().allMatch(run -> run.optimum().bound() != null);
    this.horizon = all.stream().mapToDouble(run -> run.summary().seconds()).max().orElseThrow();
  }

  /** False if some question has no bound; the best known values then stand in. */
  public boolean againstBound() {
    return againstBound;
  }

  /** When the last run ended. */
  public double horizon() {
    return horizon;
  }

  /** NaN until more than half of the runs have an answer. */
  public double objective(String solver, double seconds) {
    return median(solver, seconds, RunSummary::objectives, 1);
  }

  /** At most 0; NaN until more than half of the runs have a bound. */
  public double bound(String solver, double seconds) {
    return median(solver, seconds, RunSummary::bounds, -1);
  }

  private double median(
      String solver, double seconds, Function<RunSummary, StepFunction> part, int worse) {
    // NaN counts as the largest, which is the worst once the sign makes higher worse.
    double[] gaps =
        comparison.runs(solver).stream()
            .mapToDouble(
                run -> worse * Gap.percent(part.apply(run.summary()).at(seconds), baseline(run)))
            .toArray();
    return worse * Averages.median(gaps);
  }

  private double baseline(ScoredRun run) {
    BigDecimal baseline = againstBound ? run.optimum().bound() : run.optimum().best();
    return baseline == null ? Double.NaN : baseline.doubleValue();
  }
}
