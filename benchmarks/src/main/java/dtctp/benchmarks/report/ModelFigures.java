package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The figures that compare models. A line needs two measured points. */
final class ModelFigures {
  private static final int MOST_SIZES = 8;

  private ModelFigures() {}

  /** For each pair of models, their difference against size, a line for each gamma. */
  static List<Figure> models(List<ModelDifference> differences) {
    List<Figure> figures = new ArrayList<>();
    for (List<ModelDifference> pair : Grouping.by(differences, ModelDifference::dearer).values()) {
      String title = pair.get(0).dearer() + " over " + pair.get(0).cheaper();
      Chart chart = new Chart(title, "activities", "difference in cost (%)").logX();
      int look = 0;
      for (List<ModelDifference> sizes : Grouping.by(pair, ModelDifference::gammaLabel).values()) {
        addLine(
            chart,
            "gamma " + sizes.get(0).gammaLabel(),
            look++,
            sizes,
            ModelDifference::activities);
      }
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
            (model, gammas) ->
                addLine(chart, model.toString(), model.rank() - 1, gammas, ModelDifference::gamma));
    return new Figure(Kind.ROBUSTNESS, Integer.toString(activities), chart);
  }

  /** The best known values, and dashed lines for the range where they are not all proven. */
  private static void addLine(
      Chart chart,
      String name,
      int look,
      List<ModelDifference> points,
      ToIntFunction<ModelDifference> x) {
    if (points.stream().mapToInt(x).distinct().count() < 2) {
      return;
    }
    Series line = chart.series(name, Series.Shape.LINE).look(look);
    points.forEach(p -> line.add(x.applyAsInt(p), p.percent().mean(), !p.allProven()));
    if (!points.stream().allMatch(ModelDifference::allProven)) {
      Series most = chart.series("at most, " + name, Series.Shape.PATH).look(look).dashed();
      Series least = chart.series("at least, " + name, Series.Shape.PATH).look(look).dashed();
      for (ModelDifference point : points) {
        most.add(x.applyAsInt(point), point.mean(QuestionPair::mostPercent));
        least.add(x.applyAsInt(point), point.mean(QuestionPair::leastPercent));
      }
    }
  }
}
