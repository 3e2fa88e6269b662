package dtctp.output.chart;

import dtctp.core.io.Decimals;
import dtctp.output.text.Escape;
import java.math.BigDecimal;

/** A diagram in plain SVG. It needs no fonts to write, and its text can be searched. */
public final class Svg {
  private final StringBuilder body = new StringBuilder();

  public Svg(String title, double width, double height) {
    String font = " font-family=\"Helvetica, Arial, sans-serif\" fill=\"#222\"";
    body.append(opening(title, width, height, font));
    rect(0, 0, width, height, "fill='#fff'");
  }

  static String opening(String title, double width, double height, String style) {
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" role="img" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s"%3$s>
        <title>%4$s</title>
        """
        .formatted(number(width), number(height), style, Escape.html(title));
  }

  /** Here and below, {@code style} is attributes that the program wrote, never a user's text. */
  public void rect(double x, double y, double width, double height, String style) {
    body.append(
        "<rect x='%s' y='%s' width='%s' height='%s' %s/>\n"
            .formatted(number(x), number(y), number(width), number(height), style));
  }

  /** Lines through the points, given as x, y, x, y and so on. */
  public void path(String style, double... points) {
    body.append("<path d='M");
    for (double coordinate : points) {
      body.append(' ').append(number(coordinate));
    }
    body.append("' ").append(style).append("/>\n");
  }

  /** Text that is centred on {@code y}. */
  public void text(double x, double y, double size, String style, String text) {
    body.append(
        "<text x='%s' y='%s' font-size='%s' %s>%s</text>\n"
            .formatted(number(x), number(y + 0.35 * size), number(size), style, Escape.html(text)));
  }

  public String document() {
    return body + "</svg>\n";
  }

  private static String number(double value) {
    return Decimals.text(BigDecimal.valueOf(Math.round(value * 10), 1));
  }
}
