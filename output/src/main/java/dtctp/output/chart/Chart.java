package dtctp.output.chart;

import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A figure of lines, steps, points or boxes. No two of its labels overlap.
 *
 * <pre>{@code
 * Chart chart = new Chart("Cost against deadline", "deadline", "cost");
 * chart.series("slack", Series.Shape.STEP).add(65, 140).add(66, 138, true);
 * chart.writeSvg(dir.resolve("curve.svg"));
 * }</pre>
 */
public final class Chart {
  public final String title;
  public final String xTitle;
  public final String yTitle;
  private final List<Series> series = new ArrayList<>();
  private boolean logX;
  private boolean logY;
  private int boxes;
  private @Nullable DoubleFunction<String> xLabels;

  /** An empty title is left out. */
  public Chart(String title, String xTitle, String yTitle) {
    this.title = title;
    this.xTitle = xTitle;
    this.yTitle = yTitle;
  }

  /** Points at or below 0 on a logarithmic axis are left out. */
  public Chart logX() {
    logX = true;
    return this;
  }

  public Chart logY() {
    logY = true;
    return this;
  }

  /**
   * Labels the ticks of the horizontal axis with these texts, such as dates, and not with numbers.
   */
  public Chart xLabels(DoubleFunction<String> labels) {
    xLabels = labels;
    return this;
  }

  @Nullable DoubleFunction<String> xLabels() {
    return xLabels;
  }

  /** Adds a series in the next colour, and returns it to be filled. */
  public Series series(String name, Series.Shape shape) {
    Series added = new Series(name, shape, series.size());
    series.add(added);
    return added;
  }

  /** Rings one point, such as an optimum. The name goes in the legend. */
  public Series mark(String name, double x, double y) {
    return series(name, Series.Shape.RING).look(Palette.BLACK).add(x, y);
  }

  /**
   * Adds a box from the first to the third quartile, with the median and whiskers to the extremes.
   * Boxes are numbered from 1, on the axis and in the legend.
   */
  public Series box(String name, double... values) {
    Series outline = series(++boxes + ": " + name, Series.Shape.PATH);
    BoxPlot.trace(values, boxes, outline);
    return outline;
  }

  public int boxes() {
    return boxes;
  }

  public List<Series> series() {
    return Collections.unmodifiableList(series);
  }

  /** The points of a series that these axes can show. */
  public List<Series.Point> visible(Series of) {
    return of.points().stream().filter(p -> fits(p.x(), logX) && fits(p.y(), logY)).toList();
  }

  public boolean isLogX() {
    return logX;
  }

  public boolean isLogY() {
    return logY;
  }

  /** Writes the figure as SVG, or throws {@link NoFontsException}. */
  public void writeSvg(Path file) {
    OutputFile.write(file, VectorFile.svg(this));
  }

  /** Writes the figure as a PDF for pdflatex to include, or throws {@link NoFontsException}. */
  public void writePdf(Path file) {
    OutputFile.write(file, VectorFile.pdf(this));
  }

  private static boolean fits(double value, boolean logarithmic) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }
}
