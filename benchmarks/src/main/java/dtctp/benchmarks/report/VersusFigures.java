package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Comparison.CaseRuns;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.analysis.statistics.Averages;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Palette;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleBiFunction;

/** One solver against another, as scatter plots with a point for each question. */
final class VersusFigures {
  /** The least gap in percent, and the least time in seconds, that the logarithmic axes show. */
  private static final double FLOOR = 0.001;

  /** Points that share a cell of this grid cannot be told apart, so only one is drawn. */
  private static final double CELLS_IN_A_DECADE = 25;

  private VersusFigures() {}

  /** Takes the labels of two solvers, or none for the two best of each comparison. */
  static List<Figure> of(List<Ranking> rankings, List<String> labels) {
    Map<Comparison.Scope, List<String>> pairs = new HashMap<>();
    rankings.forEach(ranking -> pairs.put(ranking.comparison().scope(), pair(ranking, labels)));
    List<Figure> figures = new ArrayList<>();
    Figure.forEachNamed(
        rankings.stream().map(Ranking::comparison).toList(),
        (name, comparison) -> {
          List<String> pair = Objects.requireNonNull(pairs.get(comparison.scope()));
          if (pair.size() < 2) {
            return;
          }
          Chart gaps =
              scatter(
                  comparison,
                  pair,
                  "gap to best known (%)",
                  CaseRuns::gap,
                  (each, solver) -> each.runs(solver).stream().allMatch(ScoredRun::answered));
          figures.add(new Figure(Kind.VERSUS_GAP, name, gaps));
          if (pair.stream().map(comparison::runs).allMatch(VersusFigures::hasTimedProofs)) {
            Chart times =
                scatter(
                    comparison,
                    pair,
                    "seconds to a proof",
                    VersusFigures::seconds,
                    (each, solver) ->
                        each.runs(solver).stream().allMatch(ScoredRun::solvedOrClaimed));
            figures.add(new Figure(Kind.VERSUS_TIME, name, times));
          }
        });
    return figures;
  }

  private static List<String> pair(Ranking ranking, List<String> labels) {
    List<String> bestFirst = ranking.standings().stream().map(Standing::solver).toList();
    return labels.isEmpty()
        ? bestFirst.subList(0, 2)
        : labels.stream()
            .flatMap(
                label ->
                    bestFirst.stream()
                        .filter(s -> ranking.comparison().label(s).equals(label))
                        .limit(1))
            .toList();
  }

  /** A point is hollow unless both solvers reached the goal in every run. */
  private static Chart scatter(
      Comparison comparison,
      List<String> pair,
      String axis,
      ToDoubleBiFunction<CaseRuns, String> value,
      BiPredicate<CaseRuns, String> reached) {
    Chart chart =
        new Chart(
                ReportWording.scope(comparison),
                pair.get(0) + ": " + axis,
                pair.get(1) + ": " + axis)
            .logX()
            .logY();
    Series diagonal = chart.series("equal", Series.Shape.PATH).look(Palette.BLACK).dashed();
    Series points = chart.series("question", Series.Shape.SCATTER).look(0);
    Set<List<Object>> taken = new HashSet<>();
    double highest = 10 * FLOOR;
    for (CaseRuns each : comparison.cases()) {
      double x = Math.max(FLOOR, value.applyAsDouble(each, pair.get(0)));
      double y = Math.max(FLOOR, value.applyAsDouble(each, pair.get(1)));
      boolean hollow = !pair.stream().allMatch(solver -> reached.test(each, solver));
      if (taken.add(List.of(cell(x), cell(y), hollow))) {
        points.add(x, y, hollow);
      }
      highest = Math.max(highest, Math.max(x, y));
    }
    diagonal.add(FLOOR, FLOOR).add(highest, highest);
    return chart;
  }

  private static boolean hasTimedProofs(List<ScoredRun> runs) {
    return runs.stream().anyMatch(ScoredRun::solvedOrClaimed)
        && runs.stream().allMatch(run -> run.summary().timed());
  }

  /** The median over the seeds; a run without a proof counts at the time limit. */
  private static double seconds(CaseRuns each, String solver) {
    return Averages.median(
        each.runs(solver).stream()
            .mapToDouble(run -> Math.min(run.secondsToProof(), run.yardstick().horizon()))
            .toArray());
  }

  private static long cell(double value) {
    return Math.round(CELLS_IN_A_DECADE * Math.log10(value));
  }
}
