package dtctp.benchmarks.analysis.breakdown;

import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.core.CostModel;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The differences between models at each combination of the levels of some factors. */
public record ModelBreakdown(List<Factor> factors, List<PairsRow> rows) {

  /** The questions of one combination, each under two models. */
  public record PairsRow(
      CostModel cheaper, CostModel dearer, List<Object> levels, List<QuestionPair> pairs) {
    public DoubleSummaryStatistics least() {
      return pairs.stream().mapToDouble(QuestionPair::leastPercent).summaryStatistics();
    }

    public DoubleSummaryStatistics most() {
      return pairs.stream().mapToDouble(QuestionPair::mostPercent).summaryStatistics();
    }
  }

  /** A difference belongs to a question, so the model and the limits are dropped as factors. */
  public static ModelBreakdown of(
      ScoredCampaign campaign, List<ModelDifference> differences, List<Factor> asked) {
    List<Factor> factors =
        asked.stream()
            .filter(factor -> !factor.equals(Factors.MODEL))
            .filter(factor -> factor.source() != Factor.Source.LIMIT)
            .toList();
    Function<ScoredRun, List<Object>> levels = Breakdown.levels(factors, campaign.counted());
    List<PairsRow> rows = new ArrayList<>();
    for (List<ModelDifference> same : Grouping.by(differences, ModelDifference::dearer).values()) {
      CostModel dearer = same.get(0).dearer();
      Map<Object, List<Object>> levelsOfQuestion =
          campaign.counted().stream()
              .filter(run -> run.benchmarkCase().model() == dearer)
              .collect(
                  Collectors.toMap(
                      run -> run.benchmarkCase().key(), levels, (first, later) -> first));
      Grouping.by(
              same.stream().flatMap(difference -> difference.pairs().stream()).distinct().toList(),
              pair -> Objects.requireNonNull(levelsOfQuestion.get(pair.key())))
          .entrySet()
          .stream()
          .sorted(Map.Entry.comparingByKey(Breakdown::compareLevels))
          .map(row -> new PairsRow(same.get(0).cheaper(), dearer, row.getKey(), row.getValue()))
          .forEach(rows::add);
    }
    return new ModelBreakdown(factors, rows);
  }
}
