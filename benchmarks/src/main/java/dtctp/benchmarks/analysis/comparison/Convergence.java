package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.Averages;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/**
 * Where a solver's median run stands at each moment, in percent above the best bound. A run that
 * has nothing yet counts as the worst, so the median never flatters a solver that often fails.
 */
public final class Convergence {
  private final Comparison comparison;
  private final Effort effort;

  /** False if some question has no bound; the best known values then stand in. */
  public final boolean againstBound;

  public final boolean againstImportedBound;

  /** When the last run ended or, if that is earlier, when its time was up. */
  public final double horizon;

  public Convergence(Comparison comparison, Effort effort) {
    this.effort = effort;
    List<ScoredRun> all = comparison.runs();
    this.comparison = comparison;
    this.againstBound = all.stream().allMatch(Convergence::hasUsefulBound);
    this.againstImportedBound =
        againstBound && all.stream().anyMatch(run -> run.optimum().hasImportedBound());
    this.horizon = all.stream().mapToDouble(effort::spent).max().orElseThrow();
  }

  /** When this solver's time was up, or the horizon if that is earlier. */
  public double horizon(String solver) {
    return Math.min(
        horizon, comparison.runs(solver).stream().mapToDouble(effort::allowed).max().orElseThrow());
  }

  /** From an effort to a gap, which is NaN until more than half of the runs have an answer. */
  public DoubleUnaryOperator objective(String solver) {
    return median(comparison.runs(solver), effort::objectives, 1);
  }

  /** At most 0; NaN until more than half of the runs have a bound. Only for seconds. */
  public DoubleUnaryOperator bound(String solver) {
    return median(comparison.runs(solver), RunSummary::bounds, -1);
  }

  private DoubleUnaryOperator median(
      List<ScoredRun> runs, Function<RunSummary, StepFunction> part, int worse) {
    if (runs.stream().allMatch(run -> part.apply(run.summary()).steps() == 0)) {
      return seconds -> Double.NaN;
    }
    double[] baselines = runs.stream().mapToDouble(this::baseline).toArray();
    double[] ends = runs.stream().mapToDouble(effort::spent).toArray();
    double[] gaps = new double[runs.size()];
    return seconds -> {
      // NaN counts as the largest, which is the worst once the sign makes higher worse.
      Arrays.setAll(
          gaps,
          i -> {
            ScoredRun run = runs.get(i);
            // What a solver hands over as it is stopped belongs to its last moment.
            double time = seconds >= ends[i] ? Double.POSITIVE_INFINITY : seconds;
            double excess = part.apply(run.summary()).at(time) - baselines[i];
            return worse * Gap.share(excess, run.optimum().scale(baselines[i]));
          });
      return worse * Averages.median(gaps);
    };
  }

  private static boolean hasUsefulBound(ScoredRun run) {
    BigDecimal bound = run.optimum().bound();
    return bound != null && run.optimum().scale(bound.doubleValue()) > 0;
  }

  private double baseline(ScoredRun run) {
    BigDecimal baseline = againstBound ? run.optimum().bound() : run.optimum().best();
    return baseline == null ? Double.NaN : baseline.doubleValue();
  }
}
