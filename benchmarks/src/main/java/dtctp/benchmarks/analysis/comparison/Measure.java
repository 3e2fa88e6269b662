package dtctp.benchmarks.analysis.comparison;

/** What the gap table averages: first over the seeds of a question, then over the questions. */
public enum Measure {
  GAP_TO_OPTIMUM,
  GAP_TO_BOUND,
  GAP_TO_BEST,
  CERTIFIED_GAP,
  ANSWERED,
  SOLVED,
  AT_BEST,
  ON_TARGET,
  PRIMAL_INTEGRAL,
  SECONDS,
  SECONDS_TO_TARGET;

  /** Times take the shifted geometric mean, and the rest the arithmetic one. */
  boolean isTime() {
    return this == SECONDS || this == SECONDS_TO_TARGET;
  }

  /** A solver that gives bounds certifies nothing, which is 100%, in a run that lacks one. */
  double of(ScoredRun score, boolean givesBounds) {
    return switch (this) {
      case GAP_TO_OPTIMUM -> score.gapToOptimum();
      case GAP_TO_BOUND -> score.gapToBound();
      case GAP_TO_BEST -> score.gapToBest();
      case CERTIFIED_GAP ->
          givesBounds && Double.isNaN(score.certifiedGap()) ? 100 : score.certifiedGap();
      case ANSWERED -> percent(score.answered());
      case SOLVED -> percent(score.solved());
      case AT_BEST -> percent(score.gapToBest() == 0);
      case ON_TARGET -> percent(Double.isFinite(score.secondsToTarget()));
      case PRIMAL_INTEGRAL -> score.primalIntegral();
      case SECONDS -> score.chargedSeconds();
      case SECONDS_TO_TARGET -> Math.min(score.secondsToTarget(), score.horizon());
    };
  }

  private static double percent(boolean met) {
    return met ? 100 : 0;
  }
}
