package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.core.Status;
import java.math.BigDecimal;

/**
 * A run, held against what is known. Gaps are in percent, and NaN where they do not exist.
 *
 * @param horizon the time limit or, without one, the longest run of the heat
 * @param forfeit the gap that a run without an answer counts as when solvers are ranked
 * @param secondsToTarget infinite if the target was not reached
 */
public record ScoredRun(
    RunSummary summary,
    OptimumRange optimum,
    double horizon,
    double forfeit,
    double secondsToTarget) {

  public BenchmarkCase benchmarkCase() {
    return summary.benchmarkCase();
  }

  public String solver() {
    return summary.solver();
  }

  public boolean answered() {
    return summary.objective() != null;
  }

  /** Whether the run itself proved its answer optimal. */
  public boolean solved() {
    return answered() && summary.status() == Status.OPTIMAL;
  }

  public double gapToOptimum() {
    return optimum.proven() ? gapToBest() : Double.NaN;
  }

  public double gapToBound() {
    return Gap.percent(summary.objective(), optimum.bound());
  }

  public double gapToBest() {
    return Gap.percent(summary.objective(), optimum.best());
  }

  /** What the run's own bound leaves open, in percent of its objective, as MIP solvers give it. */
  public double certifiedGap() {
    return Math.abs(Gap.percent(summary.bound(), summary.objective()));
  }

  /** Infinite if the run proved nothing. */
  public double secondsToProof() {
    return solved() ? summary.seconds() : Double.POSITIVE_INFINITY;
  }

  double primalIntegral() {
    BigDecimal best = optimum.best();
    return best == null
        ? horizon
        : summary.objectives().primalIntegral(best.doubleValue(), horizon);
  }

  /** What the bound is: the optimum, a bound for some model, or none. */
  public String boundKind() {
    if (optimum.proven()) {
      return "optimum";
    }
    return optimum.boundModel() == null ? "none" : optimum.boundModel() + " bound";
  }

  double rankedGap() {
    return answered() ? gapToBest() : forfeit;
  }

  /** A run that fails early must not look fast. */
  double chargedSeconds() {
    return answered() && !summary.outcome().failed()
        ? summary.seconds()
        : Math.max(horizon, summary.seconds());
  }

  double secondsToAnswer() {
    BigDecimal objective = summary.objective();
    return objective == null ? horizon : summary.objectives().reaches(objective.doubleValue());
  }
}
