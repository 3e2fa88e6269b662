package dtctp.output.chart;

import dtctp.output.chart.Series.Point;
import dtctp.output.chart.Series.Shape;
import dtctp.output.text.Escape;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lays a chart out with XChart. */
final class Drawing {
  private static final int LONGEST_NAME = 32;
  private static final double MOST_DECADES_IN_DETAIL = 2.7;
  private static final Pattern ROUND = Pattern.compile("[0.]*[125]0*");
  private static final Color GRID = new Color(0xe4e4e4);
  private static final Color INK = new Color(0x222222);
  private static final BasicStroke SOLID =
      new BasicStroke(1.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHED =
      new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

  private final XYChart drawn;

  private Drawing(XYChart drawn) {
    this.drawn = drawn;
  }

  static XYChart of(Chart chart, int width, int height) {
    Drawing drawing = new Drawing(new XYChart(width, height));
    drawing.frame(chart);
    chart.series().forEach(series -> drawing.add(series, chart.visible(series)));
    return drawing.drawn;
  }

  private void frame(Chart chart) {
    drawn.setTitle(Escape.line(chart.title()));
    drawn.setXAxisTitle(Escape.line(chart.xTitle()));
    drawn.setYAxisTitle(Escape.line(chart.yTitle()));
    XYStyler style = drawn.getStyler();
    style.setLocale(Locale.ROOT);
    style.setChartTitleVisible(!chart.title().isEmpty());
    style.setChartBackgroundColor(Color.WHITE);
    style.setChartFontColor(INK);
    style.setChartTitlePadding(8);
    style.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 15));
    style.setAxisTitleFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    style.setAxisTickLabelsFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    style.setLegendFont(new Font(Font.SANS_SERIF, Font.PLAIN, 13));
    style.setLegendBorderColor(Color.WHITE);
    style.setPlotBorderColor(Color.GRAY);
    style.setPlotGridLinesColor(GRID);
    style.setPlotGridLinesStroke(new BasicStroke(0.8f));
    style.setPlotTicksMarksVisible(false);
    style.setAxisTicksLineVisible(false);
    style.setPlotMargin(0);
    style.setMarkerSize(8);
    boolean empty = chart.series().stream().allMatch(series -> chart.visible(series).isEmpty());
    style.setXAxisLogarithmic(chart.isLogX() && !empty);
    style.setYAxisLogarithmic(chart.isLogY() && !empty);
    style.setXAxisLogarithmicDecadeOnly(decades(chart, Point::x) > MOST_DECADES_IN_DETAIL);
    style.setYAxisLogarithmicDecadeOnly(decades(chart, Point::y) > MOST_DECADES_IN_DETAIL);
    style.setXAxisTickLabelsFormattingFunction(labels(chart.isLogX(), decades(chart, Point::x)));
    style.setYAxisTickLabelsFormattingFunction(labels(chart.isLogY(), decades(chart, Point::y)));
  }

  private static double decades(Chart chart, ToDoubleFunction<Point> axis) {
    DoubleSummaryStatistics range =
        chart.series().stream()
            .flatMap(series -> chart.visible(series).stream())
            .mapToDouble(axis)
            .summaryStatistics();
    return Math.log10(range.getMax() / range.getMin());
  }

  /** A logarithmic axis has a tick at each digit, but room to label only 1, 2 and 5. */
  private static Function<Double, String> labels(boolean logarithmic, double decades) {
    return value ->
        !logarithmic || decades < 0.7 || ROUND.matcher(label(value)).matches() ? label(value) : " ";
  }

  private void add(Series series, List<Point> points) {
    if (points.isEmpty()) {
      return;
    }
    XYSeries line = plot(series, points);
    line.setLineStyle(series.isDashed() ? DASHED : SOLID);
    line.setXYSeriesRenderStyle(
        switch (series.shape()) {
          case LINE -> XYSeriesRenderStyle.Line;
          case STEP, STAIRS -> XYSeriesRenderStyle.Step;
          case SCATTER -> XYSeriesRenderStyle.Scatter;
        });
    List<Point> hollow = points.stream().filter(Point::hollow).toList();
    if (series.shape() == Shape.STAIRS) {
      line.setMarker(SeriesMarkers.NONE);
    } else if (hollow.size() == points.size()) {
      line.setMarker(new Symbol(series.look(), true));
    } else {
      line.setMarker(new Symbol(series.look(), false));
      if (!hollow.isEmpty()) {
        // A series has one marker, so the hollow ones are drawn over it.
        XYSeries over = plot(series, hollow);
        over.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
        over.setMarker(new Symbol(series.look(), true));
        over.setShowInLegend(false);
      }
    }
  }

  private XYSeries plot(Series series, List<Point> points) {
    XYSeries added =
        drawn.addSeries(
            "series " + drawn.getSeriesCollection().size(),
            points.stream().mapToDouble(Point::x).toArray(),
            points.stream().mapToDouble(Point::y).toArray());
    added.setLabel(shortened(Escape.line(series.name())) + " ");
    added.setLineColor(Color.decode(series.colour()));
    added.setMarkerColor(Color.decode(series.colour()));
    return added;
  }

  /** The legend takes its width from the plot. Names tend to differ at their ends. */
  private static String shortened(String name) {
    int keep = LONGEST_NAME / 2 - 1;
    return name.length() <= LONGEST_NAME
        ? name
        : name.substring(0, keep) + "…" + name.substring(name.length() - keep);
  }

  private static String label(double value) {
    return Math.abs(value) < 1e-12
        ? "0"
        : new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
  }
}
