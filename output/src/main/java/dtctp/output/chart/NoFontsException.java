package dtctp.output.chart;

import dtctp.core.InputException;

/** This Java cannot draw text, as in a bare container. */
public final class NoFontsException extends InputException {
  private static final long serialVersionUID = 1L;

  NoFontsException(Throwable cause) {
    super(
        "cannot draw figures, because Java finds no fonts; install fontconfig and a font"
            + " (on Debian: fontconfig and fonts-dejavu-core)",
        cause);
  }
}
