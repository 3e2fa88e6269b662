package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import java.util.List;

/** The tables that compare models instead of solvers. */
final class ModelTables {
  private ModelTables() {}

  static ReportTable<ModelDifference> models(List<ModelDifference> gaps) {
    return table(
        "tables/models",
        "How much dearer the best known value of a model is than that of the next cheaper one.",
        gaps);
  }

  static ReportTable<ModelDifference> robustness(List<ModelDifference> gaps) {
    return table(
        "tables/robustness",
        "How much dearer the best known robust value is than the best known nominal one. Without"
            + " runs of the nominal model, that is the lowest nominal cost of the robust plans, and"
            + " the price is understated.",
        gaps);
  }

  private static ReportTable<ModelDifference> table(
      String path, String note, List<ModelDifference> gaps) {
    String columns =
        " Proven counts the questions where both values are optimal. The last column is the"
            + " least that the optima can differ by on average, given the bounds.";
    return new ReportTable<>(path, note + columns, gaps)
        .column("model", ModelDifference::dearer)
        .column("over", ModelDifference::cheaper)
        .column("activities", ModelDifference::activities)
        .detail("gamma", ModelDifference::gamma)
        .column("gamma_label", "gamma", ModelDifference::gammaLabel)
        .column("questions", g -> g.pairs().size())
        .column("proven", ModelDifference::proven)
        .column("differ", g -> g.pairs().stream().filter(pair -> pair.percent() > 0).count())
        .number("mean_pct", "mean %", 3, g -> g.percent().mean())
        .detail("mean_low_pct", g -> g.percent().low())
        .detail("mean_high_pct", g -> g.percent().high())
        .column("", "95% interval", g -> Wording.interval(g.percent()))
        .number(
            "largest_pct",
            "largest %",
            3,
            g -> g.pairs().stream().mapToDouble(QuestionPair::percent).max().orElseThrow())
        .number(
            "at_least_pct",
            "at least %",
            3,
            g ->
                g.pairs().stream()
                    .mapToDouble(QuestionPair::provenPercent)
                    .average()
                    .orElseThrow());
  }
}
