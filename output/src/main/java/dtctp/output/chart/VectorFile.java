package dtctp.output.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import dtctp.output.text.Escape;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.knowm.xchart.XYChart;

/** Encodes a drawn chart. Text becomes outlines, so the file needs no font where it is read. */
final class VectorFile {
  /** A PDF is six inches wide, the text width of most papers. */
  private static final float POINTS = 0.6f;

  private static final Pattern BEYOND_HUNDREDTHS = Pattern.compile("(?<=\\d\\.\\d\\d)\\d+");

  private static final Pattern CLIP_ID = Pattern.compile("clip-?\\d+");

  private VectorFile() {}

  static String svg(Chart chart) {
    XYChart laidOut = laidOut(chart);
    String drawn = drawnAsSvg(laidOut);
    String body = drawn.substring(drawn.indexOf('>', drawn.indexOf("<svg")) + 1);
    // Outlines say nothing to a screen reader or a search, so the words are given beside them.
    String names = chart.series().stream().map(series -> series.name).collect(joining("; "));
    String words =
        "%s against %s%s: %s".formatted(chart.yTitle, chart.xTitle, labelledSpan(chart), names);
    return Svg.opening(chart.title, laidOut.getWidth(), laidOut.getHeight(), "")
        + "<desc>%s</desc>".formatted(Escape.html(words))
        + BEYOND_HUNDREDTHS.matcher(withSteadyIds(body)).replaceAll("");
  }

  /** Empty unless the horizontal axis has labels of its own. */
  private static String labelledSpan(Chart chart) {
    DoubleFunction<String> label = chart.xLabels();
    if (label == null) {
      return "";
    }
    DoubleSummaryStatistics xs =
        chart.series().stream()
            .flatMap(series -> chart.visible(series).stream())
            .mapToDouble(Series.Point::x)
            .summaryStatistics();
    return xs.getCount() == 0
        ? ""
        : " from %s to %s"
            .formatted(label.apply(Math.ceil(xs.getMin())), label.apply(Math.ceil(xs.getMax())));
  }

  /** Through PDFBox: the PDF writer beside the SVG one measures every font on the machine. */
  static byte[] pdf(Chart chart) {
    XYChart laidOut = laidOut(chart);
    int width = laidOut.getWidth();
    int height = laidOut.getHeight();
    try (PDDocument document = new PDDocument()) {
      PdfBoxGraphics2D canvas = new PdfBoxGraphics2D(document, width, height);
      laidOut.paint(canvas, width, height);
      canvas.dispose();
      PDPage page = new PDPage(new PDRectangle(width * POINTS, height * POINTS));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS, POINTS));
        content.drawForm(canvas.getXFormObject());
      }
      document.setDocumentId(0L); // or it is the time of day
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION); // the other kind needs PDF 1.6
      return bytes.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The library's ids differ from run to run, which would change a committed figure. */
  private static String withSteadyIds(String svg) {
    Map<String, String> ids = new HashMap<>();
    return CLIP_ID
        .matcher(svg)
        .replaceAll(id -> ids.computeIfAbsent(id.group(), old -> "clip" + ids.size()));
  }

  private static String drawnAsSvg(XYChart laidOut) {
    int width = laidOut.getWidth();
    int height = laidOut.getHeight();
    VectorGraphics2D canvas = new VectorGraphics2D();
    laidOut.paint(canvas, width, height);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(canvas.getCommands(), new PageSize(width, height))
          .writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(UTF_8);
  }

  private static XYChart laidOut(Chart chart) {
    System.setProperty("java.awt.headless", "true");
    try {
      new Font(Font.SANS_SERIF, Font.PLAIN, 1)
          .getStringBounds("0", new FontRenderContext(null, true, true));
    } catch (RuntimeException | LinkageError | InternalError e) {
      throw new NoFontsException(e);
    }
    return ChartLayout.of(chart);
  }
}
