package dtctp.benchmarks.report;

import static dtctp.output.text.Escape.html;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import dtctp.campaigns.store.Json;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Palette;
import dtctp.output.chart.Series;
import dtctp.output.text.Cell;
import dtctp.output.text.TextTable;
import java.util.List;

/** The parts of the page. Every user's text goes through the escaper here. */
final class PageParts {
  private PageParts() {}

  static String list(List<String> lines) {
    return lines.stream().map(line -> "<li>" + html(line) + "</li>").collect(joining());
  }

  static String card(Ranking ranking, List<String> solvers) {
    double widest =
        ranking.standings().stream().mapToDouble(s -> s.gap().mean()).max().orElseThrow();
    StringBuilder bars = new StringBuilder();
    for (Standing standing : ranking.standings()) {
      double gap = standing.gap().mean();
      bars.append(
          "<span title=\"%1$s\">%1$s</span><i style=\"width:%2$s%%;background:%3$s\"></i><span>%4$s%%%5$s</span>"
              .formatted(
                  html(standing.solver()),
                  widest == 0 ? 0 : Math.round(100 * gap / widest),
                  Palette.colour(solvers.indexOf(ranking.comparison().label(standing.solver()))),
                  Cell.fixed(gap, 3).text(),
                  standing.unanswered() == 0
                      ? ""
                      : "<br>" + standing.unanswered() + " unanswered"));
    }
    return """
        <article><p class="scope">%s</p><h3>%s</h3><p>%s.</p>
        <div class="bars">%s</div><p class="evidence%s">%s</p></article>
        """
        .formatted(
            html(ReportWording.scope(ranking.comparison())),
            html(ranking.clearWinner().orElse("No clear winner")),
            html(Conclusions.margin(ranking)),
            bars,
            ranking.clearWinner().isPresent() ? " sure" : "",
            html(Conclusions.evidence(ranking)));
  }

  static String table(ReportTable<?> source) {
    TextTable table = source.table();
    return (table.rows().isEmpty() ? "<p class=\"note\">None in this campaign.</p>" : grid(table))
        + note(source.note, source.path);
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
