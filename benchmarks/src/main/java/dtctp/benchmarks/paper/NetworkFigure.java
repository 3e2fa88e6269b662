package dtctp.benchmarks.paper;

import static dtctp.core.io.Decimals.text;

import dtctp.core.Activity;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.core.network.Network;
import dtctp.output.chart.Svg;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/** Draws a small network, activity on node, in columns by depth. */
final class NetworkFigure {
  private static final int BOX_WIDTH = 112;
  private static final int BOX_HEIGHT = 66;
  private static final int COLUMN = 180;
  private static final int ROW = 104;
  private static final String CENTRE = "text-anchor='middle' ";

  private NetworkFigure() {}

  static String svg(Project project) {
    Network network = new Network(project.activities());
    int[] column = new int[project.size()];
    int[] place = new int[project.size()];
    int[] height = new int[project.size()];
    for (int j : network.order) {
      column[j] = Arrays.stream(network.predecessors[j]).map(i -> column[i] + 1).max().orElse(0);
    }
    Arrays.setAll(place, j -> height[column[j]]++);
    int rows = Arrays.stream(height).max().orElseThrow();
    int columns = Arrays.stream(column).max().orElseThrow() + 1;
    double[] x = new double[project.size()];
    double[] y = new double[project.size()];
    Arrays.setAll(x, j -> COLUMN * (column[j] + 0.5));
    Arrays.setAll(y, j -> ROW * (place[j] + 0.5 + (rows - height[column[j]]) / 2.0));

    Svg svg = new Svg("The case study's network", COLUMN * columns, ROW * rows);
    for (int j = 0; j < project.size(); j++) {
      for (int i : network.predecessors[j]) {
        // Arrows meet a box off its middle, so that their heads stay apart.
        double offset = (y[j] - y[i]) / 8;
        arrow(svg, x[i] + BOX_WIDTH / 2.0, y[i] + offset, x[j] - BOX_WIDTH / 2.0, y[j] - offset);
      }
      box(svg, project.activities().get(j), x[j], y[j]);
    }
    return svg.document();
  }

  private static void box(Svg svg, Activity activity, double x, double y) {
    List<BigDecimal> durations = activity.modes().stream().map(Mode::duration).sorted().toList();
    String range = text(durations.get(0)) + "–" + text(durations.get(durations.size() - 1));
    String style = "rx='6' fill='#eaf3f9' stroke='#0072b2' stroke-width='1.4'";
    svg.rect(x - BOX_WIDTH / 2.0, y - BOX_HEIGHT / 2.0, BOX_WIDTH, BOX_HEIGHT, style);
    svg.text(x, y - 16, 18, CENTRE + "font-weight='bold'", activity.id());
    svg.text(x, y + 5, 12, CENTRE, durations.size() + " modes");
    svg.text(x, y + 20, 12, CENTRE, "duration " + range);
  }

  private static void arrow(Svg svg, double fromX, double fromY, double toX, double toY) {
    double length = Math.hypot(toX - fromX, toY - fromY);
    double alongX = (toX - fromX) / length;
    double alongY = (toY - fromY) / length;
    double neckX = toX - 11 * alongX;
    double neckY = toY - 11 * alongY;
    svg.path("stroke='#222' stroke-width='1.4'", fromX, fromY, neckX, neckY);
    svg.path(
        "",
        toX,
        toY,
        neckX - 4 * alongY,
        neckY + 4 * alongX,
        neckX + 4 * alongY,
        neckY - 4 * alongX);
  }
}
