package dtctp.output.chart;

import dtctp.core.io.Phrases;
import dtctp.core.io.Phrases.Cut;
import dtctp.output.chart.Series.Point;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a chart out with XChart, measuring every text so that none overlaps or is cut off. */
final class ChartLayout {
  private static final int WIDTH = 720;
  private static final int LEAST_HEIGHT = 440;
  private static final int WIDEST_NAME = 250;
  private static final int LEGEND_ROW = 26;
  private static final int MOST_FULL_MARKERS = 60;
  private static final int DASHES = 45;

  /** What titles, margins and the legend's symbols take from the plot, across and down. */
  private static final int FRAME = 138;

  private static final int LABEL_GAP = 16;
  private static final Color GRID = new Color(0xe4e4e4);
  static final Color INK = new Color(0x222222);
  private static final BasicStroke SOLID =
      new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHED =
      new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

  private final Font title = new Font(Font.SANS_SERIF, Font.BOLD, 15);
  private final Font axisTitle = new Font(Font.SANS_SERIF, Font.PLAIN, 14);
  private final Font label = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private final Chart chart;
  private final List<Series> shown;
  private final XYChart drawn;
  private final AxisLabels x;
  private final AxisLabels y;

  private ChartLayout(Chart chart) {
    this.chart = chart;
    this.shown = chart.series().stream().filter(s -> !chart.visible(s).isEmpty()).toList();
    this.drawn = new XYChart(WIDTH, Math.max(LEAST_HEIGHT, FRAME + LEGEND_ROW * shown.size()));
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (Series series : shown) {
      for (Point point : chart.visible(series)) {
        xs.accept(point.x());
        ys.accept(point.y());
      }
    }
    this.x =
        chart.boxes() > 0
            ? new AxisLabels(0.5, chart.boxes() + 0.5, false)
            : AxisLabels.of(xs, chart.isLogX());
    this.y = AxisLabels.of(ys, chart.isLogY());
  }

  static XYChart of(Chart chart) {
    ChartLayout layout = new ChartLayout(chart);
    layout.style();
    layout.axes();
    layout.shown.forEach(layout::add);
    return layout.drawn;
  }

  private void style() {
    XYStyler style = drawn.getStyler();
    style.setChartTitleVisible(!chart.title.isEmpty());
    style.setLocale(Locale.ROOT);
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartFontColor(INK);
    style.setAxisTickLabelsColor(INK);
    style.setChartTitlePadding(8);
    style.setChartTitleFont(title);
    style.setAxisTitleFont(axisTitle);
    style.setAxisTickLabelsFont(label);
    style.setLegendFont(label);
    style.setLegendBorderColor(Color.WHITE);
    style.setLegendPadding(14);
    style.setPlotBorderColor(Color.GRAY);
    style.setPlotGridLinesColor(GRID);
    style.setPlotGridLinesStroke(new BasicStroke(0.8f));
    style.setPlotTicksMarksVisible(false);
    style.setAxisTicksLineVisible(false);
    style.setPlotMargin(0);
    style.setMarkerSize(8);
  }

  private void axes() {
    double legend = shown.stream().mapToDouble(s -> width(name(s), label)).max().orElse(0);
    double yLabels = width(y.longest(), label);
    double across = WIDTH - FRAME - legend - yLabels;
    double down = drawn.getHeight() - FRAME;
    // A title is centred over the plot, so the narrower side decides how far it may reach.
    double titleRoom = across + 2 * Math.min(legend, yLabels) + FRAME / 2.0;
    drawn.setTitle(shortened(chart.title, title, titleRoom));
    drawn.setXAxisTitle(shortened(chart.xTitle, axisTitle, titleRoom));
    drawn.setYAxisTitle(shortened(chart.yTitle, axisTitle, down + FRAME / 4.0));

    XYStyler style = drawn.getStyler();
    DoubleFunction<String> own = chart.xLabels();
    double xLabel =
        width(own == null ? x.longest() : own.apply(Math.ceil(x.high())), label) + LABEL_GAP;
    double yLabel = label.getSize() + LABEL_GAP;
    style.setXAxisLogarithmic(x.logarithmic());
    style.setYAxisLogarithmic(y.logarithmic());
    style.setXAxisLogarithmicDecadeOnly(x.decadesOnly(across / xLabel));
    style.setYAxisLogarithmicDecadeOnly(y.decadesOnly(down / yLabel));
    style.setXAxisTickMarkSpacingHint(
        (int) Math.max(chart.boxes() > 0 ? across / chart.boxes() : 60, xLabel));
    style.setXAxisTickLabelsFormattingFunction(
        own == null ? x.formatter(across / xLabel) : own::apply);
    style.setYAxisTickLabelsFormattingFunction(y.formatter(down / yLabel));

    // Over evenly spaced data XChart puts ticks at the data, and does not see whether they fit.
    // This unseen series spans both ranges, unevenly.
    XYSeries span = drawn.addSeries("span", uneven(x), uneven(y));
    span.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
    span.setMarker(SeriesMarkers.NONE);
    span.setShowInLegend(false);
  }

  private static double[] uneven(AxisLabels axis) {
    return new double[] {
      axis.high(), axis.low(), axis.low() + (axis.high() - axis.low()) / Math.PI
    };
  }

  private void add(Series series) {
    List<Point> points = chart.visible(series);
    boolean unmarked = series.shape == Series.Shape.STAIRS || series.shape == Series.Shape.PATH;
    XYSeries line = plot(series, series.isDashed() && unmarked ? withGaps(points) : points);
    line.setLineStyle(series.isDashed() ? DASHED : SOLID);
    line.setXYSeriesRenderStyle(
        switch (series.shape) {
          case LINE, PATH -> XYSeriesRenderStyle.Line;
          case STEP, STAIRS -> XYSeriesRenderStyle.Step;

          case SCATTER, RING -> XYSeriesRenderStyle.Scatter;
        });
    switch (series.shape) {
      case LINE, STEP, SCATTER -> addMarkers(series, points, line);
      case RING -> line.setMarker(MarkerSymbol.ring());
      case STAIRS, PATH -> line.setMarker(SeriesMarkers.NONE);
    }
  }

  /** XChart starts its dashes anew at each point, so a dense line needs gaps of its own. */
  private static List<Point> withGaps(List<Point> points) {
    int period = points.size() / DASHES;
    return IntStream.range(0, points.size())
        .mapToObj(
            k ->
                period > 3 && k % period >= period - period / 3
                    ? new Point(points.get(k).x(), Double.NaN, false)
                    : points.get(k))
        .toList();
  }

  private void addMarkers(Series series, List<Point> points, XYSeries line) {
    List<Point> hollow = points.stream().filter(Point::hollow).toList();
    double scale = points.size() > MOST_FULL_MARKERS ? 0.5 : 1;
    line.setMarker(new MarkerSymbol(series.look(), hollow.size() == points.size(), scale));
    if (!hollow.isEmpty() && hollow.size() < points.size()) {
      // A series has one marker, so the hollow ones are drawn over it.
      XYSeries over = plot(series, hollow);
      over.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      over.setMarker(new MarkerSymbol(series.look(), true, scale));
      over.setShowInLegend(false);
    }
  }

  private XYSeries plot(Series series, List<Point> points) {
    XYSeries added =
        drawn.addSeries(
            "series " + drawn.getSeriesCollection().size(),
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    Color colour = Color.decode(series.colour());
    added.setLabel(name(series));
    added.setLineColor(colour);
    added.setMarkerColor(colour);
    return added;
  }

  private String name(Series series) {
    return shortened(series.name, label, WIDEST_NAME) + " ";
  }

  private static String shortened(String text, Font font, double room) {
    String line = Phrases.line(text);
    String fitted = line;
    for (int keep = Math.min(line.length(), WIDTH / 3); width(fitted, font) > room; keep--) {
      fitted = Phrases.shortened(line, keep, Cut.MIDDLE);
    }
    return fitted;
  }

  private static double width(String text, Font font) {
    return font.getStringBounds(text, new FontRenderContext(null, true, true)).getWidth();
  }
}
