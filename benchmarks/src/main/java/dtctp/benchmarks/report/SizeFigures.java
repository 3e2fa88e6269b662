package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** The figures that follow each solver's mean gap across two or more sizes. */
final class SizeFigures {

  private static final double FLOOR = 0.01;
  private static final double WIDEST_LINEAR = 100;

  private SizeFigures() {}

  /** For each model, each gap against size. A solver keeps its colour throughout the report. */
  static List<Figure> gaps(List<GapRow> rows, List<String> solvers) {
    List<GapRow> sorted =
        rows.stream().sorted(Comparator.comparing(row -> row.sizeClass().model())).toList();
    List<Figure> figures = new ArrayList<>();
    for (List<GapRow> model : Grouping.by(sorted, row -> row.sizeClass().model()).values()) {
      figures.addAll(gaps(Kind.GAP_TO_BOUND, Measure.GAP_TO_BOUND, "gap to bound", model, solvers));
      figures.addAll(
          gaps(Kind.GAP_TO_BEST, Measure.GAP_TO_BEST, "gap to best known", model, solvers));
      figures.addAll(
          gaps(Kind.CERTIFIED_GAP, Measure.CERTIFIED_GAP, "certified gap", model, solvers));
    }
    return figures;
  }

  /** Solid and dashed lines tell two limits apart; beyond that, each limit gets its own figure. */
  private static List<Figure> gaps(
      Kind kind, Measure measure, String axis, List<GapRow> rows, List<String> solvers) {
    List<GapRow> shown =
        rows.stream()
            .filter(row -> !row.results().spoilt() && !Double.isNaN(row.mean(measure)))
            .sorted(Comparator.comparing(row -> row.sizeClass().limits(), ComparedLimits.ORDER))
            .toList();
    Collection<List<GapRow>> byLimit = Grouping.by(shown, SizeFigures::limit).values();
    List<Figure> figures = new ArrayList<>();
    for (List<GapRow> part : byLimit.size() == 2 ? List.of(shown) : byLimit) {
      if (part.stream().map(row -> row.sizeClass().activities()).distinct().count() < 2) {
        continue;
      }
      String name = Figure.numbered(part.get(0).sizeClass().model(), figures.size());
      figures.add(new Figure(kind, name, chart(measure, axis, part, solvers)));
    }
    return figures;
  }

  private static Chart chart(
      Measure measure, String axis, List<GapRow> shown, List<String> solvers) {
    String model = shown.get(0).sizeClass().model().toString();
    List<String> limits = shown.stream().map(SizeFigures::limit).distinct().toList();
    DoubleSummaryStatistics range =
        shown.stream().mapToDouble(row -> row.mean(measure)).summaryStatistics();
    // On a linear axis, one poor solver would flatten all the good ones.
    boolean logarithmic = range.getMax() > WIDEST_LINEAR * Math.max(FLOOR, range.getMin());
    double floor = logarithmic ? FLOOR : 0;
    Chart chart =
        new Chart(
                (limits.size() == 1 ? model + ", " + limits.get(0) : model)
                    + Marks.inTitle(
                        measure == Measure.GAP_TO_BOUND
                            && shown.stream()
                                .anyMatch(row -> row.results().restsOnImportedBounds())),
                "activities",
                axis + (range.getMin() < floor ? " (%; less shown as " + FLOOR + ")" : " (%)"))
            .logX();
    if (logarithmic) {
      chart.logY();
    }
    for (List<GapRow> sizes : Grouping.by(shown, r -> List.of(r.solver(), limit(r))).values()) {
      GapRow first = sizes.get(0);
      String name = limits.size() == 1 ? first.solver() : first.solver() + ", " + limit(first);
      Series line = chart.series(name, Series.Shape.LINE).look(solvers.indexOf(first.solver()));
      if (limits.indexOf(limit(first)) == 1) {
        line.dashed();
      }
      sizes.forEach(
          row ->
              line.add(
                  row.sizeClass().activities(),
                  Math.max(floor, row.mean(measure)),
                  !row.results().covers(measure)));
    }
    return chart;
  }

  private static String limit(GapRow row) {
    return row.sizeClass().limits().toString();
  }
}
