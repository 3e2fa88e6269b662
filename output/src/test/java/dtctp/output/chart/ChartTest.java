package dtctp.output.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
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

  private static Chart chart(boolean hollow) {
    Chart chart = new Chart("title", "x", "y").logX();
    chart.series(NAME, Series.Shape.STEP).add(1, 0.5).add(30, 1.25, hollow);
    return chart;
  }
}
