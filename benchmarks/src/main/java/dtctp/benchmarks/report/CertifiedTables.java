package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.CERTIFIED_GAP;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BOUND;
import static dtctp.benchmarks.analysis.comparison.Measure.SOLVED;
import static dtctp.benchmarks.report.BreakdownTables.number;

import dtctp.benchmarks.analysis.breakdown.Breakdown;
import dtctp.benchmarks.analysis.breakdown.Breakdown.LevelRow;
import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.ModelBreakdown;
import dtctp.benchmarks.analysis.breakdown.ModelBreakdown.PairsRow;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.output.text.Cell;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The breakdowns that speak of true optima: each figure is a range that the bounds certify. */
final class CertifiedTables {
  static final String PREFIX = "certified-by-";
  private static final String OWN_GAP =
      " The own gap is what a run's own bound leaves open, in percent of its answer, and 100 if it"
          + " lacks either.";

  private CertifiedTables() {}

  /** How far each solver is from the optimum, and what it certifies by itself. */
  static ReportTable<LevelRow> solvers(
      ScoredCampaign campaign, Breakdown breakdown, List<Factor> asked) {
    List<LevelRow> rows = breakdown.rows();
    List<String> solvers = BreakdownTables.solvers(campaign, rows);
    String note =
        "Mean and worst are the gaps to the optimum in percent, as a range from the gap to the best"
            + " known value to that to the best bound."
            + (solvers.stream().anyMatch(campaign.stored()::givesBounds) ? OWN_GAP : "");
    ReportTable<LevelRow> table =
        BreakdownTables.ofLevels(
            BreakdownTables.path(PREFIX, asked),
            note + Marks.flawNotes(BreakdownTables.results(rows)),
            breakdown);
    for (String solver : solvers) {
      table.group(solver);
      range(
          table,
          "mean",
          number(solver, results -> results.mean(GAP_TO_BEST)),
          number(solver, results -> results.meanOfAll(GAP_TO_BOUND)));
      range(
          table,
          "worst",
          number(solver, results -> results.greatest(GAP_TO_BEST)),
          number(solver, CertifiedTables::worstGapToBound));
      if (campaign.stored().givesBounds(solver)) {
        table
            .number("solved_pct", "proven %", 0, number(solver, r -> r.mean(SOLVED)))
            .number("own_gap_pct", "own gap", 2, number(solver, r -> r.mean(CERTIFIED_GAP)))
            .number(
                "worst_own_gap_pct",
                "worst own gap",
                2,
                number(solver, r -> r.greatest(CERTIFIED_GAP)));
      }
      BreakdownTables.addFlaws(table, rows, solver);
    }
    return table;
  }

  /** How much dearer the optimum of each robust model is than that of the next cheaper one. */
  static ReportTable<PairsRow> models(
      ScoredCampaign campaign, List<ModelDifference> differences, List<Factor> asked) {
    ModelBreakdown breakdown = ModelBreakdown.of(campaign, differences, asked);
    String note =
        "By how many percent the optimum of a model exceeds that of the next cheaper one, as the"
            + " range that the bounds allow: the mean over the questions, the least and the largest."
            + " Proven counts the questions where both optima are known.";
    ReportTable<PairsRow> table =
        new ReportTable<>(BreakdownTables.path("models-by-", asked), note, breakdown.rows())
            .column("model", PairsRow::dearer)
            .column("over", PairsRow::cheaper);
    BreakdownTables.addLevels(table, breakdown.factors(), PairsRow::levels);
    table
        .endKeys()
        .column("questions", row -> row.pairs().size())
        .column("proven", row -> row.pairs().stream().filter(QuestionPair::proven).count());
    differenceRange(table, "mean", DoubleSummaryStatistics::getAverage);
    differenceRange(table, "least", DoubleSummaryStatistics::getMin);
    differenceRange(table, "largest", DoubleSummaryStatistics::getMax);
    return table;
  }

  /** A question without a bound could be the worst. */
  private static double worstGapToBound(SolverResults results) {
    return Double.isNaN(results.meanOfAll(GAP_TO_BOUND))
        ? Double.NaN
        : results.greatest(GAP_TO_BOUND);
  }

  /** These statistics never fall when a value rises, so those of the two ends enclose the truth. */
  private static void differenceRange(
      ReportTable<PairsRow> table, String name, ToDoubleFunction<DoubleSummaryStatistics> of) {
    range(
        table,
        name,
        row -> of.applyAsDouble(statistics(row, QuestionPair::leastPercent)),
        row -> of.applyAsDouble(statistics(row, QuestionPair::mostPercent)));
  }

  private static DoubleSummaryStatistics statistics(
      PairsRow row, ToDoubleFunction<QuestionPair> percent) {
    return row.pairs().stream().mapToDouble(percent).summaryStatistics();
  }

  private static <T> void range(
      ReportTable<T> table, String name, ToDoubleFunction<T> least, ToDoubleFunction<T> most) {
    table
        .number(name + "_at_least_pct", "", 2, least)
        .number(name + "_at_most_pct", "", 2, most)
        .column("", name + " %", row -> range(least.applyAsDouble(row), most.applyAsDouble(row)));
  }

  private static Cell range(double least, double most) {
    String low = Cell.fixed(least, 2).text();
    String high = Cell.fixed(most, 2).text();
    if (low.isEmpty() || low.equals(high)) {
      return Cell.fixed(least, 2);
    }
    return new Cell(high.isEmpty() ? "at least " + low : low + " to " + high, true, false);
  }
}
