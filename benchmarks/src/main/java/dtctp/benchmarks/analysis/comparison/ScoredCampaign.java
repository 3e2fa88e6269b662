package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.campaigns.store.Outcome;
import dtctp.core.CostModel;
import dtctp.core.Status;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Every run of a campaign, held against the best known values.
 *
 * @param scores one for each finished run
 * @param counted all of them, failed and spoilt ones included, but for unsupported and infeasible
 *     questions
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

  /** Takes best known values that are settled. */
  public static ScoredCampaign of(
      CampaignRuns stored, BestKnownValues bestKnown, double targetGap) {
    Map<BenchmarkCase, Yardstick> yardsticks = new HashMap<>();
    Grouping.by(stored.summaries(), summary -> summary.benchmarkCase().key())
        .forEach(
            (key, runs) ->
                yardsticks.putAll(Yardstick.of(runs, bestKnown.optimum(key), targetGap)));
    Predicate<RunSummary> reportsLate = LateReporters.among(stored.summaries());
    List<ScoredRun> scores =
        stored.summaries().stream()
            .map(
                run -> {
                  Yardstick yardstick = Objects.requireNonNull(yardsticks.get(run.benchmarkCase()));
                  return ScoredRun.of(run, yardstick, run.timed() && !reportsLate.test(run));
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
            .filter(score -> !infeasible.contains(score.benchmarkCase().key()))
            .toList();
    return new ScoredCampaign(stored, bestKnown, scores, counted, infeasible.size(), targetGap);
  }
}
