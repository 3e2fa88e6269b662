package dtctp.benchmarks.report;

import static dtctp.output.text.Escape.html;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.benchmarks.analysis.comparison.Comparison;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.campaigns.store.Json;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Palette;
import dtctp.output.chart.Series;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The parts of the page. Every user's text goes through the escaper here. */
final class PageParts {
  private PageParts() {}

  static String list(List<String> lines) {
    return lines.stream().map(line -> "<li>" + html(line) + "</li>").collect(joining());
  }

  /** For each comparison, how far each solver is from the optimum, on one scale, and who wins. */
  static String cards(List<Comparison> comparisons, List<Ranking> rankings, List<String> solvers) {
    Map<Comparison.Scope, String> verdicts = new HashMap<>();
    rankings.forEach(ranking -> verdicts.put(ranking.comparison().scope(), verdict(ranking)));
    List<List<OptimumGap>> gaps =
        comparisons.stream().map(each -> OptimumGap.of(List.of(each))).toList();
    double widest =
        gaps.stream()
            .flatMap(List::stream)
            .flatMap(gap -> Stream.of(gap.least(), gap.most()))
            .filter(Double::isFinite)
            .reduce(0.0, Math::max);
    StringBuilder cards = new StringBuilder();
    for (int i = 0; i < comparisons.size(); i++) {
      Comparison comparison = comparisons.get(i);
      boolean imported = gaps.get(i).stream().anyMatch(OptimumGap::imported);
      cards.append(
          "<article><h3>%s</h3><div class=\"bars\">%s</div>%s</article>\n"
              .formatted(
                  html(ReportWording.scope(comparison) + Marks.inTitle(imported)),
                  bars(comparison, gaps.get(i), widest, solvers),
                  verdicts.getOrDefault(comparison.scope(), "")));
    }
    return cards.toString();
  }

  private static String bars(
      Comparison comparison, List<OptimumGap> gaps, double widest, List<String> solvers) {
    StringBuilder bars = new StringBuilder();
    for (OptimumGap gap : gaps) {
      // Math.round makes 0 of a gap that is missing, and of any gap if all are 0.
      bars.append(
          "<span title=\"%1$s\">%1$s</span><p style=\"color:%2$s\"><i style=\"width:%3$s%%\"></i><i style=\"width:%4$s%%\"></i></p><span>%5$s</span>"
              .formatted(
                  html(gap.solver()),
                  Palette.colour(solvers.indexOf(comparison.label(gap.solver()))),
                  Math.round(100 * gap.least() / widest),
                  Math.round(100 * (gap.most() - gap.least()) / widest),
                  html(gap.text("%"))));
    }
    return bars.toString();
  }

  private static String verdict(Ranking ranking) {
    return "<p>%s.</p><p class=\"evidence%s\">%s: %s</p>"
        .formatted(
            html(Conclusions.margin(ranking)),
            ranking.clearWinner().isPresent() ? " sure" : "",
            html(ranking.clearWinner().map(name -> name + " wins").orElse("No clear winner")),
            html(Conclusions.evidence(ranking)));
  }

  /** Nothing, if it has no rows. */
  static String table(ReportTable<?> source) {
    return source.rows.isEmpty() ? "" : grid(source.table()) + note(source.note, source.path);
  }

  static String note(String note, String path) {
    return "<p class=\"note\">%s <code>%s.csv</code></p>".formatted(html(note), path);
  }

  static String grid(TextTable table) {
    StringBuilder text = new StringBuilder("<div class=\"scroll\"><table><thead>");
    List<String> groups = table.groups();
    if (groups.stream().anyMatch(title -> !title.isEmpty())) {
      text.append("<tr class=\"groups\">");
      Grouping.by(groups, title -> title)
          .forEach(
              (title, same) ->
                  text.append("<th colspan=\"%s\">%s</th>".formatted(same.size(), html(title))));
      text.append("</tr>");
    }
    text.append("<tr>");
    for (int column = 0; column < table.headings.size(); column++) {
      text.append(table.isNumeric(column) ? "<th class=\"n\">" : "<th>");
      text.append("<button>" + html(table.headings.get(column).text()) + "</button></th>");
    }
    text.append("</tr></thead><tbody>\n");
    for (List<Cell> row : table.rows()) {
      text.append("<tr>");
      for (Cell cell : row) {
        text.append(cell.numeric() ? "<td class=\"n\">" : "<td>");
        text.append(cell.bold() ? "<b>" + html(cell.text()) + "</b>" : html(cell.text()))
            .append("</td>");
      }
      text.append("</tr>\n");
    }
    return text.append("</tbody></table></div>").toString();
  }

  /** The page's script draws the chart that the attribute describes. A filed one names its file. */
  static String figure(Figure figure, boolean filed) {
    Chart chart = figure.chart();
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.put("x", chart.xTitle).put("y", chart.yTitle);
    json.put("logX", chart.isLogX()).put("logY", chart.isLogY()).put("boxes", chart.boxes());
    json.put("tight", figure.kind() == Figure.Kind.FRONTS);
    ArrayNode all = json.putArray("series");
    for (Series series : chart.series()) {
      List<Series.Point> visible = chart.visible(series);
      if (!visible.isEmpty()) {
        ObjectNode line = all.addObject().put("name", series.name).put("colour", series.colour());
        line.put("shape", series.shape.name()).put("dashed", series.isDashed());
        ArrayNode points = line.putArray("points");
        visible.forEach(
            p -> points.addArray().add((float) p.x()).add((float) p.y()).add(p.hollow() ? 1 : 0));
      }
    }
    return "<figure><figcaption>%s <code>%s</code></figcaption><div data-chart=\"%s\"></div></figure>\n"
        .formatted(html(chart.title), filed ? figure.path() : "", html(json.toString()));
  }
}
