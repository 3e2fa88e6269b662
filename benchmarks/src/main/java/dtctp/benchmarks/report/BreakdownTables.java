package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.CLAIMED_SOLVED;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BOUND;
import static dtctp.benchmarks.analysis.comparison.Measure.MEAN_SECONDS;
import static dtctp.benchmarks.analysis.comparison.Measure.SOLVED;
import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.breakdown.Breakdown;
import dtctp.benchmarks.analysis.breakdown.Breakdown.LevelRow;
import dtctp.benchmarks.analysis.breakdown.Factor;
import dtctp.benchmarks.analysis.breakdown.Factors;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The tables that papers print: a row for each level, and a column group for each solver. */
final class BreakdownTables {
  private static final String FOLDER = "tables";
  static final String PREFIX = "by-";
  private static final String CSV = ".csv";

  private BreakdownTables() {}

  static ReportTable<LevelRow> of(
      ScoredCampaign campaign, Breakdown breakdown, List<Factor> asked) {
    List<LevelRow> rows = breakdown.rows();
    String note =
        "Solved is the share of runs that proved their answer. Gaps are in percent above the best"
            + " known value: the mean over the seeds and then the questions, and the greatest of any"
            + " run. Seconds are an arithmetic mean. A row pools all else that the campaign varies."
            + Marks.notes(results(rows));
    ReportTable<LevelRow> table = ofLevels(path(PREFIX, asked), note, breakdown);
    solvers(campaign, rows).forEach(solver -> addSolver(table, rows, solver));
    return table;
  }

  static String path(String prefix, List<Factor> asked) {
    return FOLDER + "/" + prefix + asked.stream().map(Factor::name).collect(joining("-"));
  }

  /** A table with the columns that name the rows, and no solver yet. */
  static ReportTable<LevelRow> ofLevels(String path, String note, Breakdown breakdown) {
    ReportTable<LevelRow> table = new ReportTable<>(path, note, breakdown.rows());
    addLevels(table, breakdown.factors(), LevelRow::levels);
    if (breakdown.needsLimits()) {
      table.column("limit", LevelRow::limits);
    }
    return table
        .endKeys()
        .column("questions", row -> row.bySolver().values().iterator().next().asked());
  }

  static <T> void addLevels(
      ReportTable<T> table, List<Factor> factors, Function<T, List<Object>> levels) {
    for (int i = 0; i < factors.size(); i++) {
      int index = i;
      table.column(factors.get(i).name(), row -> levels.apply(row).get(index));
    }
  }

  static List<SolverResults> results(List<LevelRow> rows) {
    return rows.stream().flatMap(row -> row.bySolver().values().stream()).toList();
  }

  /** Those that have a run in these rows, in the order of the plan. */
  static List<String> solvers(ScoredCampaign campaign, List<LevelRow> rows) {
    return campaign.stored().solvers().stream()
        .filter(solver -> rows.stream().anyMatch(row -> row.bySolver().containsKey(solver)))
        .toList();
  }

  /** The breakdowns that earlier reports left in the folder, which must not go stale. */
  static List<List<Factor>> existing(Path dir, String prefix, Factors factors) {
    String[] files =
        dir.resolve(FOLDER)
            .toFile()
            .list((in, name) -> name.startsWith(prefix) && name.endsWith(CSV));
    return Arrays.stream(files == null ? new String[0] : files)
        .sorted()
        .map(file -> file.substring(prefix.length(), file.length() - CSV.length()).split("-", -1))
        .map(names -> Arrays.stream(names).map(factors::find).toList())
        .filter(found -> found.stream().allMatch(Optional::isPresent))
        .map(found -> found.stream().map(Optional::orElseThrow).toList())
        .toList();
  }

  /** A solver's part of a row, which is blank where it has no run. */
  static Function<LevelRow, @Nullable Object> cell(
      String solver, Function<SolverResults, @Nullable Object> value) {
    return row -> {
      SolverResults results = row.bySolver().get(solver);
      return results == null ? null : value.apply(results);
    };
  }

  static ToDoubleFunction<LevelRow> number(String solver, ToDoubleFunction<SolverResults> value) {
    return row -> {
      SolverResults results = row.bySolver().get(solver);
      return results == null ? Double.NaN : value.applyAsDouble(results);
    };
  }

  /** Ends a solver's group. Readers get the column only if it has something to say. */
  static void addFlaws(ReportTable<LevelRow> table, List<LevelRow> rows, String solver) {
    Function<LevelRow, @Nullable Object> flaw = cell(solver, Marks::flaw);
    boolean any = rows.stream().map(flaw).anyMatch(text -> text != null && !text.equals(""));
    table.column("note", any ? "note" : "", flaw);
  }

  private static void addSolver(ReportTable<LevelRow> table, List<LevelRow> rows, String solver) {
    Function<Measure, ToDoubleFunction<LevelRow>> mean =
        measure -> number(solver, results -> results.mean(measure));
    table
        .group(solver)
        .number("solved_pct", "", 0, mean.apply(SOLVED))
        .column("", "solved %", cell(solver, Marks::solved))
        .number("mean_gap_pct", "mean gap %", 3, mean.apply(GAP_TO_BEST))
        .number("max_gap_pct", "max gap %", 3, number(solver, r -> r.greatest(GAP_TO_BEST)))
        .number("mean_seconds", "mean time (s)", 2, mean.apply(MEAN_SECONDS))
        .number("gap_to_bound_pct", "", 3, number(solver, r -> r.meanOfAll(GAP_TO_BOUND)))
        .number("claimed_solved_pct", "", 0, mean.apply(CLAIMED_SOLVED))
        .detail("runs", cell(solver, results -> results.runs().count()));
    addFlaws(table, rows, solver);
  }
}
