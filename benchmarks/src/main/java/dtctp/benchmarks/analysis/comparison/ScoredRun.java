package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run, held against what is known. Gaps are in percent, and NaN where they do not exist.
 *
 * @param traced whether its trace says when it found each answer. It does not if the solver reports
 *     only when it stops, or if the run was suspended or starved
 * @param curve null unless it was asked for a curve that has plans, and was supported
 */
public record ScoredRun(
    RunSummary summary,
    Yardstick yardstick,
    double gapToBest,
    double gapToBound,
    boolean traced,
    BestKnownCurve.@Nullable Score curve) {
  static ScoredRun of(
      RunSummary run, Yardstick yardstick, boolean traced, BestKnownCurve.@Nullable Score curve) {
    OptimumRange known = yardstick.optimum();
    return new ScoredRun(
        run,
        yardstick,
        Gap.to(run.objective(), known.best(), known),
        Gap.atMost(run.objective(), known.bound(), known),
        traced,
        curve);
  }

  /** Spoilt runs stand in only for want of others, so the two kinds are never averaged. */
  static List<ScoredRun> unspoiltIfAny(List<ScoredRun> runs) {
    List<ScoredRun> clean = runs.stream().filter(run -> !run.summary().spoilt()).toList();
    return clean.isEmpty() ? runs : clean;
  }

  public BenchmarkCase benchmarkCase() {
    return summary.benchmarkCase();
  }

  public OptimumRange optimum() {
    return yardstick.optimum();
  }

  public String solver() {
    return summary.solver();
  }

  public boolean answered() {
    return summary.objective() != null;
  }

  /** Whether the run itself proved its answer optimal. A claim is no proof. */
  public boolean solved() {
    return answered() && summary.status() == Status.OPTIMAL;
  }

  public BoundClaim claim() {
    return BoundClaim.of(summary.claimedBound(), summary.objective(), optimum().best());
  }

  public boolean solvedOrClaimed() {
    return solved() || claim() == BoundClaim.PROOF;
  }

  public double gapToOptimum() {
    return optimum().proven() ? gapToBest : Double.NaN;
  }

  /** As {@code gapToBound}, to the bound that the run proved, or claimed without being refuted. */
  public double gapToOwnBound() {
    BoundClaim claim = claim();
    if (claim == BoundClaim.PROOF) {
      return 0;
    }
    BigDecimal own = claim.stands() ? summary.claimedBound() : summary.bound();
    return Gap.atMost(summary.objective(), own, optimum());
  }

  /** What the run's own bound leaves open, in percent of its objective, as MIP solvers give it. */
  public double certifiedGap() {
    return Math.abs(Gap.to(summary.bound(), summary.objective(), optimum()));
  }

  /** Infinite if the run neither proved nor claimed optimality. */
  public double secondsToProof() {
    return solvedOrClaimed() ? summary.seconds() : Double.POSITIVE_INFINITY;
  }

  /** When the run reported an answer on target; infinite if it never did. */
  public double secondsToTarget() {
    return summary.objectives().reaches(yardstick.target());
  }

  /** The same, in evaluations; also infinite if none were counted. */
  public double evaluationsToTarget() {
    return summary.objectivesByEvaluation().reaches(yardstick.target());
  }

  double primalIntegral() {
    return summary.objectives().primalIntegral(optimum(), yardstick.horizon());
  }

  /** What the bound is: the optimum, a bound for some model, or none. */
  public String boundKind() {
    if (optimum().boundModel() == null) {
      return "none";
    }
    return (optimum().hasImportedBound() ? "imported " : "")
        + (optimum().proven() ? "optimum" : optimum().boundModel() + " bound");
  }

  /** The gap to the best known value, or the forfeit of a run without an answer. */
  public double rankedGap() {
    return answered() ? gapToBest : yardstick.forfeit();
  }

  /** A run that fails early must not look fast. */
  double chargedSeconds() {
    return answered() && !summary.outcome().failed()
        ? summary.seconds()
        : Math.max(yardstick.horizon(), summary.seconds());
  }

  /** NaN if the trace does not say. */
  double secondsToAnswer() {
    BigDecimal objective = summary.objective();
    if (objective == null) {
      return yardstick.horizon();
    }
    return traced ? summary.objectives().reaches(objective.doubleValue()) : Double.NaN;
  }
}
