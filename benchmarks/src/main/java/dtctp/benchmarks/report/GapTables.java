package dtctp.benchmarks.report;

import static dtctp.benchmarks.analysis.comparison.Measure.ANSWERED;
import static dtctp.benchmarks.analysis.comparison.Measure.AT_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.CERTIFIED_GAP;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BEST;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_BOUND;
import static dtctp.benchmarks.analysis.comparison.Measure.GAP_TO_OPTIMUM;
import static dtctp.benchmarks.analysis.comparison.Measure.ON_TARGET;
import static dtctp.benchmarks.analysis.comparison.Measure.PRIMAL_INTEGRAL;
import static dtctp.benchmarks.analysis.comparison.Measure.SECONDS;
import static dtctp.benchmarks.analysis.comparison.Measure.SECONDS_TO_TARGET;
import static dtctp.benchmarks.analysis.comparison.Measure.SOLVED;
import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The tables that are views of the gap rows. */
final class GapTables {
  private static final String PARTIAL =
      " A solver marked (partial) lacks some questions or answers, so its means cover less than"
          + " its neighbours' and do not compare with them.";

  private GapTables() {}

  static ReportTable<GapRow> gaps(List<GapRow> rows) {
    String note =
        "Mean gaps in percent: to the optimum where it is proven, to the best bound, and to the best"
            + " known value. The last column says what that bound is, on how many questions. Certified is"
            + " what the solver's own bound leaves open, and solved the share of runs that proved"
            + " their answer. Seconds are a geometric mean shifted by 1 s.";
    return byRow("gaps", note, rows)
        .detail(
            "instances",
            r -> r.runs().stream().map(s -> s.benchmarkCase().key().hash()).distinct().count())
        .detail("questions", r -> r.questions().size())
        .column("runs", r -> r.runs().size())
        .column("failed", GapRow::failed)
        .number("answered_pct", "answered %", 0, r -> r.mean(ANSWERED))
        .detail("complete", GapRow::complete)
        .detail("questions_with_optimum", r -> count(r, s -> s.optimum().proven()))
        .detail("questions_with_bound", r -> count(r, s -> s.optimum().bound() != null))
        .number("gap_to_optimum_pct", "to optimum %", 3, r -> r.mean(GAP_TO_OPTIMUM))
        .number("gap_to_bound_pct", "to bound %", 3, r -> r.mean(GAP_TO_BOUND))
        .number("gap_to_best_pct", "to best known %", 3, r -> r.mean(GAP_TO_BEST))
        .detail("gap_to_best_low_pct", r -> r.gapToBest().low())
        .detail("gap_to_best_high_pct", r -> r.gapToBest().high())
        .detail("gap_to_best_worst_pct", GapTables::worst)
        .number("certified_gap_pct", "certified %", 3, r -> r.mean(CERTIFIED_GAP))
        .number("solved_pct", "solved %", 0, r -> r.mean(SOLVED))
        .detail("at_best_pct", r -> r.mean(AT_BEST))
        .number("seconds", "seconds", 2, r -> r.mean(SECONDS))
        .column("bound_is", GapTables::boundKinds);
  }

  static ReportTable<GapRow> speed(List<GapRow> rows, double targetGap) {
    String note =
        "The target is "
            + Wording.number(targetGap)
            + "% above the best known value; a run that misses it counts at the time limit. Times"
            + " are geometric means shifted by 1 s. The primal integral adds up the gap to the best"
            + " known value over time; less is better.";
    return byRow("tables/speed", note, rows)
        .detail("complete", GapRow::complete)
        .number("at_best_pct", "at best known %", 0, r -> r.mean(AT_BEST))
        .number("on_target_pct", "on target %", 0, r -> r.mean(ON_TARGET))
        .number("seconds_to_target", "seconds to target", 3, r -> r.mean(SECONDS_TO_TARGET))
        .number("primal_integral", "primal integral (s)", 4, r -> r.mean(PRIMAL_INTEGRAL))
        .number("seconds", "seconds", 2, r -> r.mean(SECONDS));
  }

  /** Each row is one solver's gap rows for a model and limits, smallest size first. */
  static ReportTable<List<GapRow>> proofs(List<GapRow> rows) {
    List<GapRow> bounding =
        rows.stream()
            .filter(row -> !Double.isNaN(row.mean(CERTIFIED_GAP)))
            .sorted(Comparator.comparing(row -> row.sizeClass().model()))
            .toList();
    return new ReportTable<>(
            "tables/proofs",
            "Sizes are numbers of activities. A solver proves all up to a size if every run at that"
                + " size and below ended in a proof; a blank means at no size. A run without a bound certifies 100%.",
            List.copyOf(
                Grouping.by(
                        bounding,
                        r -> List.of(r.sizeClass().model(), r.sizeClass().limits(), r.solver()))
                    .values()))
        .column("model", sizes -> last(sizes).sizeClass().model())
        .column("limit", sizes -> last(sizes).sizeClass().limits())
        .column("solver", sizes -> last(sizes).solver())
        .column("smallest_run", sizes -> sizes.get(0).sizeClass().activities())
        .column(
            "proves_all_up_to",
            sizes -> largest(sizes.stream().takeWhile(GapTables::allSolved).toList()))
        .column(
            "largest_proven",
            sizes -> largest(sizes.stream().filter(row -> row.mean(SOLVED) > 0).toList()))
        .column("largest_run", GapTables::largest)
        .number(
            "certified_gap_at_largest_pct",
            "certified there %",
            3,
            sizes -> last(sizes).mean(CERTIFIED_GAP));
  }

  private static ReportTable<GapRow> byRow(String path, String note, List<GapRow> rows) {
    boolean partial = !rows.stream().allMatch(GapRow::complete);
    return new ReportTable<>(path, partial ? note + PARTIAL : note, rows)
        .column("activities", r -> r.sizeClass().activities())
        .column("model", r -> r.sizeClass().model())
        .column("limit", r -> r.sizeClass().limits())
        .detail("solver", GapRow::solver)
        .column("", "solver", r -> r.complete() ? r.solver() : r.solver() + " (partial)");
  }

  private static long count(GapRow row, Predicate<ScoredRun> questions) {
    return row.questions().stream().filter(questions).count();
  }

  private static double worst(GapRow row) {
    return row.runs().stream()
        .filter(ScoredRun::answered)
        .mapToDouble(ScoredRun::gapToBest)
        .max()
        .orElse(Double.NaN);
  }

  private static String boundKinds(GapRow row) {
    return Grouping.by(row.questions(), ScoredRun::boundKind).entrySet().stream()
        .sorted(Comparator.comparing(kind -> kind.getKey(), Comparator.reverseOrder()))
        .map(kind -> "%s (%s)".formatted(kind.getKey(), kind.getValue().size()))
        .collect(joining(", "));
  }

  private static boolean allSolved(GapRow row) {
    return row.runs().stream().allMatch(ScoredRun::solved);
  }

  private static GapRow last(List<GapRow> sizes) {
    return sizes.get(sizes.size() - 1);
  }

  private static @Nullable Integer largest(List<GapRow> sizes) {
    return sizes.isEmpty() ? null : last(sizes).sizeClass().activities();
  }
}
