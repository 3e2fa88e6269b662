package dtctp.benchmarks.analysis.comparison;

import static java.util.stream.Collectors.toSet;

import dtctp.benchmarks.analysis.bestknown.BestKnownValues;
import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.benchmarks.store.Outcome;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * A campaign, judged.
 *
 * @param scores one for each finished run
 * @param counted all of them, failures included, but for unsupported models and infeasible
 *     deadlines
 * @param infeasible how many questions have a deadline below the fastest makespan
 * @param targetGap the target, in percent above the best known value
 */
public record ScoredCampaign(
    CampaignRuns stored,
    BestKnownValues bestKnown,
    List<ScoredRun> scores,
    List<ScoredRun> counted,
    int infeasible,
    double targetGap) {

  private static final double LEAST_FORFEIT = 100;

  /** Takes a registry that is settled. */
  public static ScoredCampaign of(
      CampaignRuns stored, BestKnownValues bestKnown, double targetGap) {
    Map<BenchmarkCase, Yardstick> terms = new HashMap<>();
    Grouping.by(stored.summaries(), summary -> summary.benchmarkCase().key())
        .forEach((key, summaries) -> terms.putAll(Yardstick.of(summaries, bestKnown.optimum(key))));
    List<ScoredRun> scores =
        stored.summaries().stream()
            .map(
                summary ->
                    Objects.requireNonNull(terms.get(summary.benchmarkCase()))
                        .score(summary, targetGap))
            .toList();
    Set<QuestionKey> infeasible =
        stored.summaries().stream()
            .filter(summary -> summary.status() == Status.INFEASIBLE)
            .map(summary -> summary.benchmarkCase().key())
            .collect(toSet());
    List<ScoredRun> counted =
        scores.stream()
            .filter(score -> score.summary().outcome() != Outcome.UNSUPPORTED)
            .filter(score -> !infeasible.contains(score.benchmarkCase().key()))
            .toList();
    return new ScoredCampaign(stored, bestKnown, scores, counted, infeasible.size(), targetGap);
  }

  /** What all the runs of a heat are held against. */
  private record Yardstick(OptimumRange optimum, double horizon, double forfeit) {
    /** For each heat of one question. */
    static Map<BenchmarkCase, Yardstick> of(List<RunSummary> summaries, OptimumRange optimum) {
      double forfeit =
          summaries.stream()
              .filter(summary -> summary.objective() != null)
              .mapToDouble(summary -> 2 * Gap.percent(summary.objective(), optimum.best()))
              .reduce(LEAST_FORFEIT, Math::max);
      Map<BenchmarkCase, Yardstick> terms = new HashMap<>();
      Grouping.by(summaries, RunSummary::benchmarkCase)
          .forEach(
              (benchmarkCase, runs) -> {
                double longest = runs.stream().mapToDouble(RunSummary::seconds).max().orElseThrow();
                double horizon =
                    Objects.requireNonNullElse(benchmarkCase.limits().seconds(), longest);
                terms.put(benchmarkCase, new Yardstick(optimum, horizon, forfeit));
              });
      return terms;
    }

    ScoredRun score(RunSummary summary, double targetGap) {
      BigDecimal best = Objects.requireNonNullElse(optimum.best(), BigDecimal.ZERO);
      BigDecimal target = best.add(best.multiply(BigDecimal.valueOf(targetGap).movePointLeft(2)));
      return new ScoredRun(
          summary, optimum, horizon, forfeit, summary.objectives().reaches(target.doubleValue()));
    }
  }
}
