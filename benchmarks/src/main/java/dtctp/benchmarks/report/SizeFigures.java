package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.GapRow;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Measure;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.core.internal.ModelOrder;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** The figures that follow a mean across sizes or gammas. */
final class SizeFigures {
  private static final int MOST_SIZES = 8;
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

  /** For each pair of models, their difference against size, a line for each gamma. */
  static List<Figure> models(List<ModelDifference> gaps) {
    List<Figure> figures = new ArrayList<>();
    for (List<ModelDifference> pair : Grouping.by(gaps, ModelDifference::dearer).values()) {
      String title = pair.get(0).dearer() + " over " + pair.get(0).cheaper();
      Chart chart = new Chart(title, "activities", "difference in best known cost (%)").logX();
      Grouping.by(pair, ModelDifference::gammaLabel)
          .forEach(
              (gamma, sizes) -> {
                Series line = chart.series("gamma " + gamma, Series.Shape.LINE);
                sizes.forEach(gap -> add(line, gap.activities(), gap));
              });
      figures.add(
          new Figure(Kind.MODELS, pair.get(0).dearer() + "-" + pair.get(0).cheaper(), chart));
    }
    return figures;
  }

  /** For each size, or an even spread of them, the price against gamma, a line for each model. */
  static List<Figure> robustness(List<ModelDifference> prices) {
    List<List<ModelDifference>> sizes =
        List.copyOf(Grouping.by(prices, ModelDifference::activities).values());
    int count = Math.min(MOST_SIZES, sizes.size());
    return IntStream.range(0, count)
        .mapToObj(i -> price(sizes.get(i * (sizes.size() - 1) / Math.max(1, count - 1))))
        .toList();
  }

  private static Figure price(List<ModelDifference> size) {
    int activities = size.get(0).activities();
    Chart chart = new Chart(activities + " activities", "gamma", "cost above nominal (%)");
    Grouping.by(size, ModelDifference::dearer)
        .forEach(
            (model, gammas) -> {
              Series line = chart.series(model.toString(), Series.Shape.LINE);
              line.look(ModelOrder.rank(model) - 1);
              if (gammas.get(0).gamma() > 0) {
                line.add(0, 0);
              }
              gammas.forEach(gap -> add(line, gap.gamma(), gap));
            });
    return new Figure(Kind.ROBUSTNESS, Integer.toString(activities), chart);
  }

  private static void add(Series line, int x, ModelDifference gap) {
    line.add(x, gap.percent().mean(), gap.proven() < gap.pairs().size());
  }

  /** Solid and dashed lines tell two limits apart; beyond that, each limit gets its own figure. */
  private static List<Figure> gaps(
      Kind kind, Measure measure, String axis, List<GapRow> rows, List<String> solvers) {
    List<GapRow> shown =
        rows.stream()
            .filter(row -> !Double.isNaN(row.mean(measure)))
            .sorted(Comparator.comparing(row -> row.sizeClass().limits(), ComparedLimits.ORDER))
            .toList();
    Collection<List<GapRow>> byLimit = Grouping.by(shown, SizeFigures::limit).values();
    List<Figure> figures = new ArrayList<>();
    for (List<GapRow> part : byLimit.size() == 2 ? List.of(shown) : byLimit) {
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
                limits.size() == 1 ? model + ", " + limits.get(0) : model,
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
                  !row.covers(measure)));
    }
    return chart;
  }

  private static String limit(GapRow row) {
    return row.sizeClass().limits().toString();
  }
}
