package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.CERTIFIED_GAP;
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
import dtctp.benchmarks.analysis.comparison.SolverResults;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * The tables that papers print: a row for each level, and a column group for each solver.
 *
 * @param asked the factors that name the files
 */
record BreakdownTables(List<String> solvers, Breakdown breakdown, List<Factor> asked) {
  static final String PREFIX = "by-";
  static final String CERTIFIED_PREFIX = "certified-by-";
  private static final String FOLDER = "tables";
  private static final String CSV = ".csv";

  /** Against the best known values. */
  ReportTable<LevelRow> plain() {
    String note =
        "Solved is the share of runs that proved their answer. Gaps are in percent above the best"
            + " known value: the mean over the seeds and then the questions, and the greatest of any"
            + " run. Seconds are an arithmetic mean. A row pools all else that the campaign varies."
            + Marks.notes(LevelRow.results(breakdown.rows()));
    return table(
        PREFIX,
        note,
        group ->
            group
                .number("solved_pct", "", 0, r -> r.mean(SOLVED))
                .column("", "solved %", Marks::solved)
                .number("mean_gap_pct", "mean gap %", 3, r -> r.mean(GAP_TO_BEST))
                .number("max_gap_pct", "max gap %", 3, r -> r.greatest(GAP_TO_BEST))
                .number("mean_seconds", "mean time (s)", 2, r -> r.mean(MEAN_SECONDS))
                .number("gap_to_bound_pct", "", 3, r -> r.meanOfAll(GAP_TO_BOUND))
                .number("claimed_solved_pct", "", 0, r -> r.mean(CLAIMED_SOLVED))
                .detail("runs", r -> r.runs().count()));
  }

  /** Against the true optima, as ranges that the bounds certify. */
  ReportTable<LevelRow> certified() {
    List<SolverResults> results = LevelRow.results(breakdown.rows());
    String note =
        "Mean and worst are the gaps to the optimum in percent, as a range from the gap to the best"
            + " known value to that to the best bound."
            + (results.stream().anyMatch(SolverResults::givesBounds)
                ? " The own gap is what a run's own bound leaves open, in percent of its answer,"
                    + " and 100 if it lacks either."
                : "");
    return table(
            CERTIFIED_PREFIX,
            note + Marks.importNote(results) + Marks.flawNotes(results),
            BreakdownTables::addRanges)
        .detail(
            "imported_bounds",
            row -> row.bySolver().values().stream().anyMatch(SolverResults::restsOnImportedBounds));
  }

  private static void addRanges(ReportTable<SolverResults> group) {
    group
        .range(
            "mean",
            r -> r.mean(GAP_TO_BEST),
            r -> r.meanOfAll(GAP_TO_BOUND),
            SolverResults::restsOnImportedBounds)
        // A question without a bound could be the worst.
        .range(
            "worst",
            r -> r.greatest(GAP_TO_BEST),
            r -> Double.isNaN(r.meanOfAll(GAP_TO_BOUND)) ? Double.NaN : r.greatest(GAP_TO_BOUND),
            SolverResults::restsOnImportedBounds);
    if (group.rows.get(0).givesBounds()) {
      group
          .number("solved_pct", "proven %", 0, r -> r.mean(SOLVED))
          .number("own_gap_pct", "own gap", 2, r -> r.mean(CERTIFIED_GAP))
          .number("worst_own_gap_pct", "worst own gap", 2, r -> r.greatest(CERTIFIED_GAP));
    }
  }

  private ReportTable<LevelRow> table(
      String prefix, String note, Consumer<ReportTable<SolverResults>> addColumns) {
    ReportTable<LevelRow> table = new ReportTable<>(path(prefix, asked), note, breakdown.rows());
    addLevels(table, breakdown.factors(), LevelRow::levels);
    if (breakdown.needsLimits()) {
      table.column("limit", LevelRow::limits);
    }
    table.endKeys().column("questions", row -> row.bySolver().values().iterator().next().asked());
    return addSolvers(table, solvers, addColumns);
  }

  /** Each group ends in the solver's flaws, which readers get only if there are any. */
  static ReportTable<LevelRow> addSolvers(
      ReportTable<LevelRow> table,
      List<String> solvers,
      Consumer<ReportTable<SolverResults>> addColumns) {
    Consumer<ReportTable<SolverResults>> addFlaws =
        group -> {
          boolean any = group.rows.stream().anyMatch(results -> !Marks.flaw(results).isEmpty());
          group.column("note", any ? "note" : "", Marks::flaw);
        };
    solvers.forEach(
        solver ->
            table.group(solver, row -> row.bySolver().get(solver), addColumns.andThen(addFlaws)));
    return table;
  }

  static String path(String prefix, List<Factor> asked) {
    return FOLDER + "/" + prefix + asked.stream().map(Factor::name).collect(joining("-"));
  }

  static <T> void addLevels(
      ReportTable<T> table, List<Factor> factors, Function<T, List<Object>> levels) {
    factors.forEach(
        by -> table.column(by.name(), row -> levels.apply(row).get(factors.indexOf(by))));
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
}
