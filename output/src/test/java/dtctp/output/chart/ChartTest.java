package dtctp.output.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knowm.xchart.XYChart;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

class ChartTest {
  private static final String NAME = "<i>a&b_50%";

  @Test
  void oneChartGivesTheSameBytesInAnyLocale() {
    String svg = VectorFile.svg(chart(false));
    byte[] pdf = VectorFile.pdf(chart(false));
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("fa-IR"));
    try {
      assertEquals(svg, VectorFile.svg(chart(false)));
      assertArrayEquals(pdf, VectorFile.pdf(chart(false)));
    } finally {
      Locale.setDefault(before);
    }
    assertNotEquals(svg, VectorFile.svg(chart(true)));
  }

  @Test
  void ownLabelsTakeThePlaceOfTheNumbers() {
    Chart chart = new Chart("", "x", "y").xLabels(x -> "day " + Math.round(x));
    chart.series("a", Series.Shape.LINE).add(1, 5).add(9, 3);
    assertEquals(
        "day 4",
        ChartLayout.of(chart).getStyler().getXAxisTickLabelsFormattingFunction().apply(4.0));
    assertTrue(VectorFile.svg(chart).contains("<desc>y against x from day 1 to day 9: a</desc>"));
  }

  @Test
  void awkwardDataStillGivesWellFormedSvg() throws Exception {
    for (double[] ys :
        List.of(
            new double[0],
            new double[] {5},
            new double[] {5, 5},
            new double[] {0, Double.NaN, 1e-9, 1e15})) {
      for (Chart chart :
          List.of(new Chart(NAME, "", "y"), new Chart(NAME, "x", "y").logX().logY())) {
        Series series = chart.series(NAME + "😀".repeat(40), Series.Shape.LINE);
        for (int x = 0; x < ys.length; x++) {
          series.add(x + 7, ys[x]);
        }
        String svg = VectorFile.svg(chart);
        Document parsed =
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new InputSource(new StringReader(svg)));
        assertEquals(NAME, parsed.getElementsByTagName("title").item(0).getTextContent());
        assertFalse(svg.contains("NaN"));
      }
    }
  }

  @Test
  void noTextOverlapsAnotherOrLeavesTheFigure() {
    Random random = new Random(1);
    for (int trial = 0; trial < 150; trial++) {
      String words = "Wide words ".repeat(1 + random.nextInt(10));
      Chart chart = new Chart(words, words, words);
      boolean logarithmic = random.nextInt(3) == 0;
      if (logarithmic) {
        chart.logX().logY();
      }
      double first = Math.pow(10, random.nextInt(12) - 3) * (random.nextInt(19) - 4);
      double step = Math.pow(10, random.nextInt(9) - 3) * (1 + random.nextInt(9));
      int points = 1 + random.nextInt(random.nextBoolean() ? 20 : 300);
      for (int left = random.nextInt(10) == 0 ? 30 : 2; left > 0; left--) {
        Series series = chart.series(words, Series.Shape.STAIRS);
        for (int i = 0; i < points; i++) {
          double value = first + step * (logarithmic ? Math.pow(i, 4) : i);
          series.add(value, value);
        }
      }
      XYChart laidOut = ChartLayout.of(chart);
      List<Rectangle2D> texts = texts(laidOut);
      String which = "trial %s: %s points from %s by %s".formatted(trial, points, first, step);
      assertTrue(texts.size() >= 5, which);
      for (int i = 0; i < texts.size(); i++) {
        Rectangle2D text = texts.get(i);
        assertTrue(
            new Rectangle(laidOut.getWidth(), laidOut.getHeight()).contains(text), which + text);
        assertEquals(
            List.of(),
            texts.subList(0, i).stream().filter(text::intersects).toList(),
            which + text);
      }
    }
  }

  @Test
  void aBoxShowsTheExtremesAndTheQuartiles() {
    Chart chart = new Chart("", "x", "y");
    assertEquals(
        List.of(1.0, 1.75, 2.5, 4.75, 10.0),
        chart.box("b", 10, 1, 3, 2).points().stream().map(Series.Point::y).distinct().toList());
  }

  @Test
  void aDiagramRoundsToTenthsAndEscapesItsText() {
    Svg svg = new Svg(NAME, 100, 50.04);
    svg.path("stroke='#111'", 0, 1.26, 3, 4);
    svg.text(5, 10, 20, "", NAME);

    assertEquals(
        List.of(
            "<title>&lt;i&gt;a&amp;b_50%</title>",
            "<rect x='0' y='0' width='100' height='50' fill='#fff'/>",
            "<path d='M 0 1.3 3 4' stroke='#111'/>",
            "<text x='5' y='17' font-size='20' >&lt;i&gt;a&amp;b_50%</text>",
            "</svg>"),
        svg.document().lines().skip(2).toList());
  }

  @Test
  void theFirstFiveLooksAndTheRingDifferInOutline() {
    List<Shape> outlines = new ArrayList<>();
    VectorGraphics2D canvas =
        new VectorGraphics2D() {
          @Override
          public void draw(Shape shape) {
            outlines.add(shape);
          }
        };
    IntStream.range(0, 5)
        .forEach(look -> new MarkerSymbol(look, false, 1).paint(canvas, 10, 20, 8));
    MarkerSymbol.ring().paint(canvas, 10, 20, 8);

    assertEquals(6, outlines.stream().map(Shape::getBounds2D).distinct().count());
    assertTrue(outlines.stream().allMatch(outline -> outline.contains(10, 20)));
  }

  @Test
  void filesNameEverySeriesInWords(@TempDir Path dir) throws IOException {
    Chart chart = chart(false);
    chart.mark("best", 30, 1.25);
    chart.writeSvg(dir.resolve("chart.svg"));
    chart.writePdf(dir.resolve("chart.pdf"));

    assertTrue(
        Files.readString(dir.resolve("chart.svg"))
            .contains("<desc>y against x: &lt;i&gt;a&amp;b_50%; best</desc>"));
    assertArrayEquals(VectorFile.pdf(chart), Files.readAllBytes(dir.resolve("chart.pdf")));
  }

  /** Where the texts are, which XChart fills as outlines. */
  private static List<Rectangle2D> texts(XYChart chart) {
    List<Rectangle2D> texts = new ArrayList<>();
    VectorGraphics2D canvas =
        new VectorGraphics2D() {
          @Override
          public void fill(Shape shape) {
            if (getColor().equals(ChartLayout.INK) && !shape.getBounds2D().isEmpty()) {
              texts.add(getTransform().createTransformedShape(shape).getBounds2D());
            }
          }
        };
    chart.paint(canvas, chart.getWidth(), chart.getHeight());
    return texts;
  }

  private static Chart chart(boolean hollow) {
    Chart chart = new Chart("title", "x", "y").logX();
    chart.series(NAME, Series.Shape.STEP).add(1, 0.5).add(30, 1.25, hollow);
    return chart;
  }
}
