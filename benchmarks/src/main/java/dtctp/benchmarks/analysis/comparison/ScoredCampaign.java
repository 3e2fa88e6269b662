package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import dtctp.core.Project;
import dtctp.core.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Every run of a campaign, held against the best known values.
 *
 * @param scores one for each finished run
 * @param counted all of them, failed and spoilt ones included, but for curves, and for unsupported
 *     and infeasible questions
 * @param infeasible how many questions some run proved infeasible
 * @param targetGap the target, in percent above the best known value
 */
public record ScoredCampaign(
    CampaignRuns stored,
    BestKnownValues bestKnown,
    List<ScoredRun> scores,
    List<ScoredRun> counted,
    int infeasible,
    double targetGap) {

  private static final OptimumRange NO_SINGLE_OPTIMUM =
      new OptimumRange(null, null, null, 0, "", "");

  /** Takes best known values that are settled. */
  public static ScoredCampaign of(
      CampaignRuns stored,
      BestKnownValues bestKnown,
      double targetGap,
      Function<Instance, Project> projects) {
    Map<BenchmarkCase, Yardstick> yardsticks = new HashMap<>();
    Map<QuestionKey, BestKnownCurve> curves = new HashMap<>();
    for (List<RunSummary> runs :
        Grouping.by(
                stored.summaries(),
                run -> List.of(run.benchmarkCase().key(), run.benchmarkCase().curve()))
            .values()) {
      QuestionKey key = runs.get(0).benchmarkCase().key();
      boolean curve = runs.get(0).benchmarkCase().curve();
      yardsticks.putAll(
          Yardstick.of(runs, curve ? NO_SINGLE_OPTIMUM : bestKnown.optimum(key), targetGap));
      if (curve && runs.stream().noneMatch(run -> run.status() == Status.INFEASIBLE)) {
        curves.put(
            key, BestKnownCurve.of(projects.apply(runs.get(0).task().instance()), runs, bestKnown));
      }
    }
    Predicate<RunSummary> reportsLate = LateReporters.among(stored.summaries());
    List<ScoredRun> scores =
        stored.summaries().stream()
            .map(
                run -> {
                  Yardstick yardstick = Objects.requireNonNull(yardsticks.get(run.benchmarkCase()));
                  BestKnownCurve known = curves.get(run.benchmarkCase().key());
                  boolean scored =
                      run.benchmarkCase().curve() && run.outcome() != Outcome.UNSUPPORTED;
                  return ScoredRun.of(
                      run,
                      yardstick,
                      run.timed() && !reportsLate.test(run),
                      known != null && scored ? known.score(run.curve()) : null);
                })
            .toList();

    // Whether modes meet the deadline and the dates does not depend on the model.
    Set<QuestionKey> impossible =
        stored.summaries().stream()
            .filter(summary -> summary.status() == Status.INFEASIBLE)
            .map(summary -> summary.benchmarkCase().key().under(CostModel.NOMINAL))
            .collect(toSet());
    Set<QuestionKey> infeasible =
        yardsticks.keySet().stream()
            .map(BenchmarkCase::key)
            .filter(key -> impossible.contains(key.under(CostModel.NOMINAL)))
            .collect(toSet());
    List<ScoredRun> counted =
        scores.stream()
            .filter(score -> score.summary().outcome() != Outcome.UNSUPPORTED)
            .filter(score -> !score.benchmarkCase().curve())
            .filter(score -> !infeasible.contains(score.benchmarkCase().key()))
            .toList();
    return new ScoredCampaign(stored, bestKnown, scores, counted, infeasible.size(), targetGap);
  }
}
