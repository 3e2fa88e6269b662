package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.ANSWERED;
import static dtctp.benchmarks.analysis.comparison.Measure.AT_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.CERTIFIED_GAP;
import static dtctp.benchmarks.analysis.comparison.Measure.CLAIMED_SOLVED;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BOUND;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_OPTIMUM;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_OWN_BOUND;
import static dtctp.benchmarks.analysis.comparison.Measure.ON_TARGET;
import static dtctp.benchmarks.analysis.comparison.Measure.PRIMAL_INTEGRAL;
import static dtctp.benchmarks.analysis.comparison.Measure.SECONDS;
import static dtctp.benchmarks.analysis.comparison.Measure.SECONDS_TO_TARGET;
import static dtctp.benchmarks.analysis.comparison.Measure.SOLVED;
import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.output.text.Cell;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tables that are views of the gap rows. */
final class GapTables {
  private GapTables() {}

  /** The CSV keeps each mean over the questions that have it. Readers get only whole ones. */
  static ReportTable<GapRow> gaps(List<GapRow> rows) {
    String note =
        "Mean gaps in percent, over the same runs: to the best known value, to the best bound, and to"
            + " the solver's own bound. The gap to the optimum lies between the first two. A gap is"
            + " blank if some run lacks its bound. Solved is the share of runs that proved their"
            + " answer. Seconds are a geometric mean shifted by 1 s.";
    boolean failures = rows.stream().anyMatch(row -> failed(row) > 0);
    return byRow("gaps", note + importNote(rows), rows)
        .detail(
            "instances",
            r -> firstRuns(r).stream().map(s -> s.benchmarkCase().key().hash()).distinct().count())
        .detail("questions", r -> r.results().questions().size())
        .column("runs", r -> r.results().runs().count())
        .column("failed", failures ? "failed" : "", GapTables::failed)
        .detail("answered_pct", r -> r.mean(ANSWERED))
        .detail("complete", r -> r.results().complete())
        .detail("questions_with_optimum", r -> count(r, s -> s.optimum().proven()))
        .detail("questions_with_bound", r -> count(r, s -> s.optimum().bound() != null))
        .detail("gap_to_optimum_pct", r -> r.mean(GAP_TO_OPTIMUM))
        .detail("gap_to_bound_pct", r -> r.mean(GAP_TO_BOUND))
        .number("gap_to_best_pct", "to best known %", 3, r -> r.mean(GAP_TO_BEST))
        .column("", "to best bound %", GapTables::toBestBound)
        .column("", "to own bound %", GapTables::toOwnBound)
        .detail("gap_to_best_low_pct", r -> r.gapToBest().low())
        .detail("gap_to_best_high_pct", r -> r.gapToBest().high())
        .detail("gap_to_best_worst_pct", r -> r.results().greatest(GAP_TO_BEST))
        .detail("certified_gap_pct", r -> r.mean(CERTIFIED_GAP))
        .detail("solved_pct", r -> r.mean(SOLVED))
        .column("", "solved %", r -> Marks.solved(r.results()))
        .detail("at_best_pct", r -> r.mean(AT_BEST))
        .number("seconds", "seconds", 2, r -> r.mean(SECONDS))
        .endNarrow()
        .column("bound_is", "best bound is", GapTables::boundKinds)
        .detail("gap_to_own_bound_pct", r -> r.results().meanOfAll(GAP_TO_OWN_BOUND))
        .detail("claimed_solved_pct", r -> r.mean(CLAIMED_SOLVED))
        .detail("spoilt_runs", r -> r.results().spoiltRuns());
  }

  static ReportTable<GapRow> speed(List<GapRow> rows, double targetGap) {
    // Under a budget, the time to a target would measure the language of a solver.
    boolean timed = rows.stream().anyMatch(row -> row.sizeClass().limits().evaluations() == null);
    boolean counted = rows.stream().anyMatch(row -> !Double.isNaN(row.mean(Measure.EVALUATIONS)));
    String ofTimes =
        " A run that misses it counts at the time limit. The primal integral adds up the gap to the best"
            + " known value over time; less is better. Both it and the time to target are blank"
            + " where the runs do not show when they found their answers.";
    String ofCounts =
        " Evaluations to target are all that the runs spent before they reached it, over the number that did."
            + " Targets reached is the share of ten targets, from 50% above the best known value down to it.";
    String note =
        "The target is %s%% above the best known value.%s%s Times are geometric means shifted by 1 s."
            .formatted(
                ReportWording.number(targetGap), timed ? ofTimes : "", counted ? ofCounts : "");
    return byRow("tables/speed", note, rows)
        .detail("complete", r -> r.results().complete())
        .number("at_best_pct", "at best known %", 0, r -> r.mean(AT_BEST))
        .number("on_target_pct", "on target %", 0, r -> r.mean(ON_TARGET))
        .number(
            "seconds_to_target",
            timed ? "seconds to target" : "",
            3,
            r -> r.mean(SECONDS_TO_TARGET))
        .number(
            "primal_integral", timed ? "primal integral (s)" : "", 4, r -> r.mean(PRIMAL_INTEGRAL))
        .number("seconds", "seconds", 2, r -> r.mean(SECONDS))
        .number("evaluations", counted ? "evaluations" : "", 0, r -> r.mean(Measure.EVALUATIONS))
        .number(
            "evaluations_to_target",
            counted ? "evaluations to target" : "",
            0,
            r -> r.results().expectedEvaluationsToTarget())
        .number(
            "targets_reached_pct",
            counted ? "targets reached %" : "",
            0,
            r -> r.mean(Measure.TARGETS_REACHED));
  }

  /** Each row is one solver's gap rows for a model and limits, smallest size first. */
  static ReportTable<List<GapRow>> proofs(List<GapRow> rows) {
    List<List<GapRow>> bounding =
        Grouping.by(
                rows.stream()
                    .filter(row -> !row.results().spoilt())
                    .sorted(Comparator.comparing(row -> row.sizeClass().model()))
                    .toList(),
                r -> List.of(r.sizeClass().model(), r.sizeClass().limits(), r.solver()))
            .values()
            .stream()
            .filter(sizes -> last(sizes).results().givesBounds() || claims(sizes))
            .toList();
    return new ReportTable<>(
            "tables/proofs",
            "Sizes are numbers of activities. A solver proves all up to a size if every run at that"
                + " size and below ended in a proof; a blank means at no size. The certified gap is"
                + " a share of the objective, and 100% for a run without a bound."
                + (bounding.stream().anyMatch(GapTables::claims) ? Marks.CLAIM : ""),
            bounding)
        .column("model", sizes -> last(sizes).sizeClass().model())
        .column("limit", sizes -> last(sizes).sizeClass().limits())
        .detail("solver", sizes -> last(sizes).solver())
        .column("", "solver", sizes -> last(sizes).solver() + (claims(sizes) ? " (claims*)" : ""))
        .endKeys()
        .column("smallest_run", sizes -> sizes.get(0).sizeClass().activities())
        .column(
            "proves_all_up_to",
            sizes ->
                largest(
                    sizes.stream()
                        .takeWhile(row -> row.results().runs().allMatch(ScoredRun::solvedOrClaimed))
                        .toList()))
        .column(
            "largest_proven",
            sizes ->
                largest(
                    sizes.stream()
                        .filter(row -> row.results().runs().anyMatch(ScoredRun::solvedOrClaimed))
                        .toList()))
        .column("largest_run", GapTables::largest)
        .number(
            "certified_gap_at_largest_pct",
            "certified there %",
            3,
            sizes -> last(sizes).mean(CERTIFIED_GAP))
        .detail("claimed", GapTables::claims);
  }

  static String importNote(List<GapRow> rows) {
    return Marks.importNote(rows.stream().map(GapRow::results).toList());
  }

  /** What the limits and the marks are, each sentence after a space. */
  static String legend(List<GapRow> rows) {
    List<String> limits =
        rows.stream().map(r -> r.sizeClass().limits().toString()).distinct().toList();
    return ReportWording.sharedLimit(limits)
        + Marks.notes(rows.stream().map(GapRow::results).toList());
  }

  private static ReportTable<GapRow> byRow(String path, String note, List<GapRow> rows) {
    return new ReportTable<>(path, note + legend(rows), rows)
        .column("activities", r -> r.sizeClass().activities())
        .column("model", r -> r.sizeClass().model())
        .columnIfVaried("limit", r -> r.sizeClass().limits())
        .detail("solver", GapRow::solver)
        .column("", "solver", r -> Marks.solver(r.solver(), r.results()))
        .endKeys();
  }

  private static Cell toBestBound(GapRow row) {
    return Marks.imported(
        Cell.fixed(row.results().meanOfAll(GAP_TO_BOUND), 3),
        row.results().restsOnImportedBounds());
  }

  private static Cell toOwnBound(GapRow row) {
    return Marks.starred(
        Cell.fixed(row.results().meanOfAll(GAP_TO_OWN_BOUND), 3), Marks.claims(row.results()));
  }

  private static long failed(GapRow row) {
    return row.results().count(run -> run.summary().outcome().failed());
  }

  private static List<ScoredRun> firstRuns(GapRow row) {
    return row.results().questions().stream().map(seeds -> seeds.get(0)).toList();
  }

  private static long count(GapRow row, Predicate<ScoredRun> questions) {
    return firstRuns(row).stream().filter(questions).count();
  }

  private static String boundKinds(GapRow row) {
    return Grouping.by(firstRuns(row), ScoredRun::boundKind).entrySet().stream()
        .sorted(Comparator.comparing(kind -> kind.getKey(), Comparator.reverseOrder()))
        .map(kind -> "%s (%s)".formatted(kind.getKey(), kind.getValue().size()))
        .collect(joining(", "));
  }

  private static boolean claims(List<GapRow> sizes) {
    return sizes.stream().anyMatch(row -> Marks.claims(row.results()));
  }

  private static GapRow last(List<GapRow> sizes) {
    return sizes.get(sizes.size() - 1);
  }

  private static @Nullable Integer largest(List<GapRow> sizes) {
    return sizes.isEmpty() ? null : last(sizes).sizeClass().activities();
  }
}
