package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.ModelGap;
import dtctp.benchmarks.analysis.comparison.ModelGap.Pair;
import java.util.List;

/** The tables that compare models instead of solvers. */
final class ModelSheets {
  private ModelSheets() {}

  static Sheet<ModelGap> models(List<ModelGap> gaps) {
    return sheet(
        "tables/models",
        "How much dearer the best known value of a model is than that of the next cheaper one.",
        gaps);
  }

  static Sheet<ModelGap> robustness(List<ModelGap> gaps) {
    return sheet(
        "tables/robustness",
        "How much dearer the best known robust value is than the best known nominal one. Without"
            + " runs of the nominal model, that is the lowest nominal cost of the robust plans, and"
            + " the price is understated.",
        gaps);
  }

  private static Sheet<ModelGap> sheet(String path, String note, List<ModelGap> gaps) {
    String columns =
        " Proven counts the questions where both values are optimal. The last column is the"
            + " least that the optima can differ by on average, given the bounds.";
    return new Sheet<>(path, note + columns, gaps)
        .column("model", ModelGap::dearer)
        .column("over", ModelGap::cheaper)
        .column("activities", ModelGap::activities)
        .detail("gamma", ModelGap::gamma)
        .column("gamma_label", "gamma", ModelGap::gammaLabel)
        .column("questions", g -> g.pairs().size())
        .column("proven", ModelGap::proven)
        .column("differ", g -> g.pairs().stream().filter(pair -> pair.percent() > 0).count())
        .number("mean_pct", "mean %", 3, g -> g.percent().mean())
        .detail("mean_low_pct", g -> g.percent().low())
        .detail("mean_high_pct", g -> g.percent().high())
        .column("", "95% interval", g -> Words.interval(g.percent()))
        .number(
            "largest_pct",
            "largest %",
            3,
            g -> g.pairs().stream().mapToDouble(Pair::percent).max().orElseThrow())
        .number(
            "at_least_pct",
            "at least %",
            3,
            g -> g.pairs().stream().mapToDouble(Pair::provenPercent).average().orElseThrow());
  }
}
