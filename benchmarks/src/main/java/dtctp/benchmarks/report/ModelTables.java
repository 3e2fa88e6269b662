package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.ModelBreakdown;
import dtctp.benchmarks.analysis.breakdown.ModelBreakdown.PairsRow;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import dtctp.output.text.Cell;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The tables that compare models instead of solvers. */
final class ModelTables {
  private ModelTables() {}

  static ReportTable<ModelDifference> models(List<ModelDifference> gaps) {
    return table(
        "tables/models",
        "How much dearer a model is than the next cheaper one, on questions that were run under both.",
        gaps);
  }

  static ReportTable<ModelDifference> robustness(List<ModelDifference> gaps) {
    return table(
        "tables/robustness", "How much dearer a robust model is than the nominal one.", gaps);
  }

  /** The differences between true optima, as ranges that the bounds certify. */
  static List<ReportTable<PairsRow>> certified(
      ModelBreakdown models, ModelBreakdown prices, List<Factor> asked) {
    return List.of(
        certified("models-by-", "the next cheaper one", models, asked),
        certified("robustness-by-", "nominal", prices, asked));
  }

  private static ReportTable<PairsRow> certified(
      String prefix, String cheaper, ModelBreakdown breakdown, List<Factor> asked) {
    Predicate<PairsRow> imported =
        row -> row.pairs().stream().anyMatch(QuestionPair::restsOnImportedBounds);
    String note =
        "By how many percent the optimum of a model exceeds that of "
            + cheaper
            + ", as the"
            + " range that the bounds allow: the mean over the questions, the least and the largest."
            + " Proven counts the questions where both optima are known."
            + Marks.importNote(breakdown.rows(), imported);
    ReportTable<PairsRow> table =
        new ReportTable<>(BreakdownTables.path(prefix, asked), note, breakdown.rows())
            .column("model", PairsRow::dearer)
            .column("over", PairsRow::cheaper);
    BreakdownTables.addLevels(table, breakdown.factors(), PairsRow::levels);

    // These statistics never fall when a value rises, so those of the two ends enclose the truth.
    return table
        .endKeys()
        .column("questions", row -> row.pairs().size())
        .detail("proven", ModelTables::proven)
        .column("", "proven", row -> Marks.imported(Cell.of(proven(row)), imported.test(row)))
        .range("mean", row -> row.least().getAverage(), row -> row.most().getAverage(), imported)
        .range("least", row -> row.least().getMin(), row -> row.most().getMin(), imported)
        .range("largest", row -> row.least().getMax(), row -> row.most().getMax(), imported)
        .detail("imported_bounds", imported::test);
  }

  private static ReportTable<ModelDifference> table(
      String path, String note, List<ModelDifference> gaps) {
    String columns =
        " Proven counts the questions where both values are optimal. The mean and the largest are"
            + " between best known values. The mean difference of the optima is as the last column"
            + " says, given the bounds.";
    Set<String> varied = gaps.isEmpty() ? Set.of() : gaps.get(0).setting().keySet();
    ReportTable<ModelDifference> table =
        new ReportTable<>(
                path,
                note + columns + Marks.importNote(gaps, ModelDifference::restsOnImportedBounds),
                gaps)
            .column("model", ModelDifference::dearer)
            .column("over", ModelDifference::cheaper)
            .column("activities", ModelDifference::activities);
    varied.forEach(term -> table.column("", term.replace('_', ' '), g -> g.setting().get(term)));
    table
        .detail("gamma", ModelDifference::gamma)
        .column("gamma_label", "gamma", ModelDifference::gammaLabel)
        .endKeys()
        .detail("questions", g -> g.pairs().size())
        .detail("proven", ModelDifference::proven)
        .column(
            "",
            "proven",
            g ->
                Marks.imported(
                    new Cell(g.proven() + "/" + g.pairs().size(), true, false),
                    g.restsOnImportedBounds()))
        .detail("differ", g -> g.pairs().stream().filter(pair -> pair.percent() > 0).count())
        .number("mean_pct", "mean %", 3, g -> g.percent().mean())
        .detail("mean_low_pct", g -> g.percent().low())
        .detail("mean_high_pct", g -> g.percent().high())
        .number(
            "largest_pct",
            "largest %",
            3,
            g -> g.pairs().stream().mapToDouble(QuestionPair::percent).max().orElseThrow())
        .detail("at_least_pct", g -> g.mean(QuestionPair::leastPercent))
        .detail("at_most_pct", g -> g.mean(QuestionPair::mostPercent))
        .column("", "true mean %", g -> Marks.imported(range(g), g.restsOnImportedBounds()))
        .detail("imported_bounds", ModelDifference::restsOnImportedBounds);
    // In the CSV they come last, where they move no released column.
    varied.forEach(term -> table.detail(term, g -> g.setting().get(term)));
    return table;
  }

  private static long proven(PairsRow row) {
    return row.pairs().stream().filter(QuestionPair::proven).count();
  }

  private static Cell range(ModelDifference difference) {
    double least = difference.mean(QuestionPair::leastPercent);
    double most = difference.mean(QuestionPair::mostPercent);
    return difference.allProven() ? Cell.fixed(least, 3) : ReportWording.range(least, most, 3);
  }
}
