package dtctp.instances.planner;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The schedule formats, known by their content. Telling them from a table needs no reader. */
public enum ScheduleFormat {
  MPP("MS Project (MPP)"),
  MSPDI("MS Project XML (MSPDI)"),
  XER("Primavera XER"),
  P6_XML("Primavera P6 XML");

  private static final int HEAD_BYTES = 16_384;
  private static final String COMPOUND_FILE = "\u00d0\u00cf\u0011\u00e0";

  private final String description;

  ScheduleFormat(String description) {
    this.description = description;
  }

  public static Optional<ScheduleFormat> of(byte[] bytes) {
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), ISO_8859_1);
    if (head.startsWith(COMPOUND_FILE)) {
      // An old Excel workbook has the same container.
      return Optional.of(MPP).filter(mpp -> new String(bytes, ISO_8859_1).contains("MSProject."));
    }
    // Without its zero bytes and its byte order mark, UTF-16 starts as ASCII does.
    String text = head.replace("\0", "").replaceFirst("^[\\s\\x80-\\xff]+", "");
    if (!text.startsWith("<")) {
      return Optional.of(XER).filter(xer -> text.startsWith("ERMHDR"));
    }
    String root = "<(?:!DOCTYPE\\s+|\\w+:)?(Project|(?:API)?BusinessObjects)[\\s>\\[]";
    Optional<MatchResult> first = Pattern.compile(root).matcher(text).results().findFirst();
    return first.map(tag -> tag.group(1).equals("Project") ? MSPDI : P6_XML);
  }

  @Override
  public String toString() {
    return description;
  }
}
