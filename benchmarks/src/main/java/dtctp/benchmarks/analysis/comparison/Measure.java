package dtctp.benchmarks.analysis.comparison;

import org.jspecify.annotations.Nullable;

/** What the tables average: first over the seeds of a question, then over the questions. */
public enum Measure {
  GAP_TO_OPTIMUM,
  GAP_TO_BOUND,
  GAP_TO_BEST,
  GAP_TO_OWN_BOUND,
  CERTIFIED_GAP,
  ANSWERED,
  SOLVED,
  CLAIMED_SOLVED,
  AT_BEST,
  ON_TARGET,
  TARGETS_REACHED,
  EVALUATIONS,
  OBJECTIVE,
  DRAWN_MEAN,
  DRAWN_P95,
  EXCEEDED,
  PRIMAL_INTEGRAL,
  MEAN_SECONDS,
  SECONDS,
  SECONDS_TO_TARGET;

  /** These take the shifted geometric mean, and the rest the arithmetic one. */
  boolean isGeometric() {
    return this == SECONDS || this == SECONDS_TO_TARGET;
  }

  /**
   * NaN where the run lacks the measure. A solver that gives bounds certifies nothing, which is
   * 100%, in a run without one.
   */
  double of(ScoredRun run, boolean givesBounds) {
    return switch (this) {
      case GAP_TO_OPTIMUM -> run.gapToOptimum();
      case GAP_TO_BOUND -> run.gapToBound();
      case GAP_TO_BEST -> run.gapToBest();
      case GAP_TO_OWN_BOUND -> run.gapToOwnBound();
      case CERTIFIED_GAP ->
          givesBounds && Double.isNaN(run.certifiedGap()) ? 100 : run.certifiedGap();
      case ANSWERED -> percent(run.answered());
      case SOLVED -> percent(run.solved());
      case CLAIMED_SOLVED -> percent(run.claim() == BoundClaim.PROOF);
      case AT_BEST -> percent(run.gapToBest() == 0);
      case ON_TARGET -> percent(Double.isFinite(run.secondsToTarget()));
      case TARGETS_REACHED -> Targets.reached(run.gapToBest());
      case EVALUATIONS -> number(run.summary().evaluations());
      case OBJECTIVE -> number(run.summary().objective());
      case DRAWN_MEAN -> run.summary().drawnCost().mean();
      case DRAWN_P95 -> run.summary().drawnCost().p95();
      case EXCEEDED -> run.summary().drawnCost().exceedPercent();
      case PRIMAL_INTEGRAL -> run.traced() ? run.primalIntegral() : Double.NaN;
      case MEAN_SECONDS, SECONDS ->
          // A spoilt run is only ever averaged with others of its kind, under a mark.
          run.summary().timed() || run.summary().spoilt() ? run.chargedSeconds() : Double.NaN;
      case SECONDS_TO_TARGET ->
          run.traced() ? Math.min(run.secondsToTarget(), run.yardstick().horizon()) : Double.NaN;
    };
  }

  private static double percent(boolean met) {
    return met ? 100 : 0;
  }

  private static double number(@Nullable Number value) {
    return value == null ? Double.NaN : value.doubleValue();
  }
}
