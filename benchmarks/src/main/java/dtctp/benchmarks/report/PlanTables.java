package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.breakdown.Breakdown;
import dtctp.benchmarks.analysis.breakdown.Breakdown.LevelRow;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.campaigns.store.Task;
import dtctp.core.question.Term;
import dtctp.output.text.Cell;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * The tables about the plans that the solvers found: their spread over the seeds, and their risk.
 */
final class PlanTables {
  /** One solver in one row of a breakdown. */
  record SolverRow(LevelRow row, String solver, SolverResults results) {
    static List<SolverRow> of(List<LevelRow> rows) {
      List<SolverRow> all = new ArrayList<>();
      rows.forEach(
          row -> row.bySolver().forEach((solver, own) -> all.add(new SolverRow(row, solver, own))));
      return all;
    }

    private SummaryStatistics statistics() {
      SummaryStatistics statistics = new SummaryStatistics();
      results.objectives().forEach(objective -> statistics.addValue(objective.doubleValue()));
      return statistics;
    }

    private long hits() {
      return results.count(run -> run.gapToBest() == 0);
    }
  }

  private PlanTables() {}

  /** Takes a row for each question. There is no table unless some solver ran several seeds. */
  static ReportTable<SolverRow> statistics(List<LevelRow> questions, String remark) {
    List<SolverRow> rows = SolverRow.of(questions);
    boolean seeds = rows.stream().anyMatch(r -> r.results().runs().count() > 1);
    String note =
        "The objectives of each solver's runs on one question, with their sample standard deviation."
            + " The average deviation is their mean gap to the best known value, and a hit is a run that reaches that value."
            + remark
            + legend(questions);
    ReportTable<SolverRow> table =
        new ReportTable<>("tables/statistics", note, seeds ? rows : List.of());
    addQuestion(table, true, r -> r.results().firstRun());
    return addSolver(table)
        .column("best_known", r -> r.results().firstRun().optimum().best())
        .column("best", r -> r.results().bestObjective())
        .money("mean", "mean", r -> r.statistics().getMean())
        .column("worst", r -> r.results().objectives().max(Comparator.naturalOrder()).orElse(null))
        .money(
            "standard_deviation",
            "SD",
            r -> r.statistics().getN() < 2 ? Double.NaN : r.statistics().getStandardDeviation())
        .number(
            "average_deviation_pct", "avg. dev. %", 3, r -> r.results().mean(Measure.GAP_TO_BEST))
        .detail("hits", SolverRow::hits)
        .detail("runs", r -> r.results().runs().count())
        .column(
            "", "hits", r -> new Cell(r.hits() + "/" + r.results().runs().count(), true, false));
  }

  /** There is no table unless some cost is uncertain. */
  static ReportTable<SolverRow> simulation(Breakdown breakdown) {
    String note =
        "What each solver's plans cost when every activity's cost is uniform within its deviation:"
            + " the mean, the 95th percentile, and how often that is more than the plan's robust"
            + " cost. Each is averaged over the seeds, and then over the questions."
            + legend(breakdown.rows());
    List<SolverRow> rows =
        SolverRow.of(breakdown.rows()).stream()
            .filter(r -> !Double.isNaN(r.results().mean(Measure.DRAWN_MEAN)))
            .toList();
    ReportTable<SolverRow> table = new ReportTable<>("tables/simulation", note, rows);
    BreakdownTables.addLevels(table, breakdown.factors(), r -> r.row().levels());
    return addSolver(table.columnIfVaried("limit", r -> r.row().limits()))
        .detail("plans", r -> r.results().count(ScoredRun::answered))
        .money("robust_cost", "robust cost", r -> r.results().mean(Measure.OBJECTIVE))
        .money("mean", "mean", r -> r.results().mean(Measure.DRAWN_MEAN))
        .money("p95", "P95", r -> r.results().mean(Measure.DRAWN_P95))
        .number("exceed_pct", "exceeded %", 2, r -> r.results().mean(Measure.EXCEEDED));
  }

  /** Adds the columns that name the question and the limits of a row, given one of its runs. */
  static <T> ReportTable<T> addQuestion(
      ReportTable<T> table, boolean withProject, Function<T, ScoredRun> run) {
    Function<T, Task> task = run.andThen(each -> each.summary().task());
    Function<Term, Function<T, @Nullable Object>> asked =
        term -> row -> task.apply(row).question().get(term);
    table
        .column("instance", withProject ? "project" : "", row -> task.apply(row).instance().name())
        .column("model", asked.apply(Term.MODEL))
        .column("deadline", asked.apply(Term.DEADLINE))
        .column("gamma", asked.apply(Term.GAMMA));
    Term.EPSILON.onwards().forEach(term -> table.columnIfVaried(term.column(), asked.apply(term)));
    return table.columnIfVaried("limit", row -> run.apply(row).benchmarkCase().limits());
  }

  private static ReportTable<SolverRow> addSolver(ReportTable<SolverRow> table) {
    return table
        .detail("solver", SolverRow::solver)
        .column("", "solver", r -> Marks.solver(r.solver(), r.results()))
        .endKeys();
  }

  private static String legend(List<LevelRow> rows) {
    return ReportWording.sharedLimit(
            rows.stream().map(row -> row.limits().toString()).distinct().toList())
        + Marks.flawNotes(LevelRow.results(rows));
  }
}
