package dtctp.planning;

import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.output.chart.Chart;
import dtctp.output.chart.Series;
import dtctp.output.text.TextTable;
import dtctp.planning.Curves.Point;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;

/** Cost curves as tables and as a figure. */
public record CurveReport(List<List<Point>> curves) {
  public TextTable points() {
    TextTable table =
        new TextTable(
            "deadline", "objective", "status", "model", "gamma", "bound", "makespan", "modes");
    for (List<Point> curve : curves) {
      for (Point point : curve) {
        Problem problem = point.problem();
        table.add(
            problem.deadline(),
            point.objective(),
            point.status(),
            problem.model(),
            problem.gamma(),
            point.bound(),
            point.makespan(),
            AnswerText.modes(point.modes(), " "));
      }
    }
    return table;
  }

  /** A row for each curve. */
  public TextTable summary() {
    TextTable table = new TextTable("model", "gamma", "deadlines", "proven", "dearest", "cheapest");
    for (List<Point> curve : curves) {
      List<BigDecimal> costs =
          curve.stream().map(Point::objective).filter(Objects::nonNull).sorted().toList();
      table.add(
          curve.get(0).problem().model(),
          curve.get(0).problem().gamma(),
          curve.size(),
          curve.stream().filter(p -> p.status() == Status.OPTIMAL).count(),
          costs.isEmpty() ? null : costs.get(costs.size() - 1),
          costs.isEmpty() ? null : costs.get(0));
    }
    return table;
  }

  public Chart chart(String title, String xTitle, String yTitle) {
    String key = has(Status.FEASIBLE) ? " (hollow: not proven optimal)" : "";
    Chart chart = new Chart(title + key, xTitle, yTitle);
    for (List<Point> curve : curves) {
      Series series = chart.series(AnswerText.model(curve.get(0).problem()), Series.Shape.STEP);
      if (chart.series().size() % 2 == 0) {
        series.dashed(); // Curves often coincide, and the one below must show through.
      }
      for (Point point : curve) {
        BigDecimal cost = point.objective();
        if (cost != null) {
          double deadline = point.problem().deadline().doubleValue();
          series.add(deadline, cost.doubleValue(), point.status() != Status.OPTIMAL);
        }
      }
    }
    return chart;
  }

  /** Whether any point has this status. */
  public boolean has(Status status) {
    return curves.stream().flatMap(List::stream).anyMatch(point -> point.status() == status);
  }
}
