package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.Reference;
import dtctp.core.Status;
import java.math.BigDecimal;

/**
 * A run, held against what is known. Gaps are in percent, and NaN where they do not exist.
 *
 * @param horizon the time limit or, without one, the longest run of the heat
 * @param forfeit the gap that a run without an answer counts as when solvers are ranked
 * @param secondsToTarget infinite if the target was not reached
 */
public record Score(
    Trial trial, Reference reference, double horizon, double forfeit, double secondsToTarget) {

  public Heat heat() {
    return trial.heat();
  }

  public String solver() {
    return trial.solver();
  }

  public boolean answered() {
    return trial.objective() != null;
  }

  /** Whether the run itself proved its answer optimal. */
  public boolean solved() {
    return answered() && trial.status() == Status.OPTIMAL;
  }

  public double gapToOptimum() {
    return reference.proven() ? gapToBest() : Double.NaN;
  }

  public double gapToBound() {
    return Gap.percent(trial.objective(), reference.bound());
  }

  public double gapToBest() {
    return Gap.percent(trial.objective(), reference.best());
  }

  /** What the run's own bound leaves open, in percent of its objective, as MIP solvers give it. */
  public double certifiedGap() {
    return Math.abs(Gap.percent(trial.bound(), trial.objective()));
  }

  /** Infinite if the run proved nothing. */
  public double secondsToProof() {
    return solved() ? trial.seconds() : Double.POSITIVE_INFINITY;
  }

  double primalIntegral() {
    BigDecimal best = reference.best();
    return best == null ? horizon : trial.objectives().primalIntegral(best.doubleValue(), horizon);
  }

  /** What the bound is: the optimum, a bound for some model, or none. */
  public String boundKind() {
    if (reference.proven()) {
      return "optimum";
    }
    return reference.boundModel() == null ? "none" : reference.boundModel() + " bound";
  }

  double rankedGap() {
    return answered() ? gapToBest() : forfeit;
  }

  /** A run that fails early must not look fast. */
  double chargedSeconds() {
    return answered() && !trial.outcome().failed()
        ? trial.seconds()
        : Math.max(horizon, trial.seconds());
  }

  double secondsToAnswer() {
    BigDecimal objective = trial.objective();
    return objective == null ? horizon : trial.objectives().reaches(objective.doubleValue());
  }
}
