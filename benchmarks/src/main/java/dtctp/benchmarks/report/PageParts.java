package dtctp.benchmarks.report;

import static dtctp.output.text.Escape.html;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dtctp.benchmarks.analysis.comparison.Ranking;
import dtctp.benchmarks.analysis.comparison.Ranking.Standing;
import dtctp.benchmarks.store.Json;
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
            html(Wording.scope(ranking.comparison())),
            html(Conclusions.winner(ranking)),
            html(Conclusions.margin(ranking)),
            bars,
            Conclusions.isSure(ranking) ? " sure" : "",
            html(Conclusions.evidence(ranking)));
  }

  static String table(ReportTable<?> source) {
    TextTable table = source.table();
    if (table.rows().isEmpty()) {
      return "<p class=\"note\">None in this campaign.</p>";
    }
    StringBuilder text = new StringBuilder("<div class=\"scroll\"><table><thead><tr>");
    for (int column = 0; column < table.headings().size(); column++) {
      text.append(table.isNumeric(column) ? "<th class=\"n\">" : "<th>");
      text.append("<button>" + html(table.headings().get(column).text()) + "</button></th>");
    }
    text.append("</tr></thead><tbody>\n");
    for (List<Cell> row : table.rows()) {
      text.append("<tr>");
      row.forEach(
          c -> text.append((c.numeric() ? "<td class=\"n\">" : "<td>") + html(c.text()) + "</td>"));
      text.append("</tr>\n");
    }
    return text
        + "</tbody></table></div><p class=\"note\">%s <code>%s.csv</code></p>"
            .formatted(html(source.note()), source.path());
  }

  /** The page's script draws the chart that the attribute describes. */
  static String figure(Figure figure) {
    Chart chart = figure.chart();
    ObjectNode json = Json.MAPPER.createObjectNode();
    json.put("x", chart.xTitle()).put("y", chart.yTitle());
    json.put("logX", chart.isLogX()).put("logY", chart.isLogY());
    ArrayNode all = json.putArray("series");
    for (Series series : chart.series()) {
      if (!chart.visible(series).isEmpty()) {
        ObjectNode line = all.addObject().put("name", series.name()).put("colour", series.colour());
        line.put("stairs", series.shape() == Series.Shape.STAIRS).put("dashed", series.isDashed());
        ArrayNode points = line.putArray("points");
        chart
            .visible(series)
            .forEach(p -> points.addArray().add((float) p.x()).add((float) p.y()).add(p.hollow()));
      }
    }
    return "<figure><figcaption>%s <code>%s</code></figcaption><div data-chart=\"%s\"></div></figure>\n"
        .formatted(html(chart.title()), figure.path(), html(json.toString()));
  }
}
