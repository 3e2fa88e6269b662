package dtctp.benchmarks.report;

import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ModelDifference;
import dtctp.benchmarks.analysis.comparison.ModelDifference.QuestionPair;
import dtctp.benchmarks.report.Figure.Kind;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import dtctp.output.text.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The figures that compare models. A line needs two measured points. */
final class ModelFigures {
  private static final int MOST_SIZES = 8;

  private static final int MOST_SETTINGS = 8;

  private ModelFigures() {}

  /** Each setting, such as a theta with an epsilon, has figures of its own. */
  static List<Figure> of(List<ModelDifference> differences, List<ModelDifference> prices) {
    List<Figure> figures = new ArrayList<>();
    forEachSetting(prices, (same, suffix) -> figures.addAll(robustness(same, suffix)));
    forEachSetting(differences, (same, suffix) -> figures.addAll(models(same, suffix)));
    return figures;
  }

  private static void forEachSetting(
      List<ModelDifference> all, BiConsumer<List<ModelDifference>, String> action) {
    List<List<ModelDifference>> settings =
        List.copyOf(Grouping.by(all, ModelDifference::setting).values());
    for (int i = 0; i < Math.min(MOST_SETTINGS, settings.size()); i++) {
      action.accept(settings.get(i), Figure.suffix(i));
    }
  }

  private static String title(String subject, List<ModelDifference> same) {
    StringBuilder title = new StringBuilder(subject);
    same.get(0)
        .setting()
        .forEach(
            (term, level) ->
                title.append(", %s %s".formatted(term.replace('_', ' '), Cell.of(level).text())));
    boolean imported = same.stream().anyMatch(ModelDifference::restsOnImportedBounds);
    return title + Marks.inTitle(imported);
  }

  /** For each pair of models, their difference against size, a line for each gamma. */
  private static List<Figure> models(List<ModelDifference> differences, String suffix) {
    List<Figure> figures = new ArrayList<>();
    for (List<ModelDifference> pair : Grouping.by(differences, ModelDifference::dearer).values()) {
      String title = title(pair.get(0).dearer() + " over " + pair.get(0).cheaper(), pair);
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
          new Figure(
              Kind.MODELS, pair.get(0).dearer() + "-" + pair.get(0).cheaper() + suffix, chart));
    }
    return figures;
  }

  /** For each size, or an even spread of them, the price against gamma, a line for each model. */
  private static List<Figure> robustness(List<ModelDifference> prices, String suffix) {
    List<List<ModelDifference>> sizes =
        List.copyOf(Grouping.by(prices, ModelDifference::activities).values());
    int count = Math.min(MOST_SIZES, sizes.size());
    return IntStream.range(0, count)
        .mapToObj(i -> price(sizes.get(i * (sizes.size() - 1) / Math.max(1, count - 1)), suffix))
        .toList();
  }

  private static Figure price(List<ModelDifference> size, String suffix) {
    int activities = size.get(0).activities();
    Chart chart =
        new Chart(title(activities + " activities", size), "gamma", "cost above nominal (%)");
    Grouping.by(size, ModelDifference::dearer)
        .forEach(
            (model, gammas) ->
                addLine(chart, model.toString(), model.rank() - 1, gammas, ModelDifference::gamma));
    return new Figure(Kind.ROBUSTNESS, activities + suffix, chart);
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
