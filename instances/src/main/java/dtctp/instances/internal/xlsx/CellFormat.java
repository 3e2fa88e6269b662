package dtctp.instances.internal.xlsx;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a cell's number format says about its value: a date, a percentage, a padded id or a unit.
 */
final class CellFormat {

  static final String DATE_LABEL = "date or time ";

  /** All that a spreadsheet shows. The digits beyond are noise from binary fractions. */
  private static final MathContext SHOWN = new MathContext(15);

  /** Quoted, escaped or currency text; then colours, conditions and padding; then any character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|(\\[(?![hms]+])[^]]*]|[_*].)|(?i:General|e[-+])|.");

  private static final Pattern DATE = Pattern.compile("(?i)[dmyhs]|g+e");
  private static final Pattern PADDED = Pattern.compile("(0+)(?:\\.(0+))?");

  static final CellFormat GENERAL = new CellFormat(0, "", 0);

  /** How far text in this format is indented. */
  final int indent;

  /** The number 1 with the format's words and signs, as in "$1" or "1 weeks"; empty without any. */
  final String example;

  private final boolean date;
  private final boolean percent;
  private final String digits;

  CellFormat(int id, String code, int indent) {
    StringBuilder symbols = new StringBuilder();
    StringBuilder before = new StringBuilder();
    StringBuilder after = new StringBuilder();
    // The first section is the one for positive numbers.
    for (Matcher token = TOKEN.matcher(code); token.find() && !token.group().equals(";"); ) {
      String literal =
          Stream.of(token.group(1), token.group(2), token.group(3))
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      if (literal != null || token.group().matches("[ \\p{Sc}\\P{ASCII}]")) {
        (symbols.isEmpty() ? before : after).append(literal != null ? literal : token.group());
      } else if (token.group(4) == null) {
        symbols.append(token.group().length() > 1 ? "#" : token.group());
      }
    }
    this.indent = Math.max(0, Math.min(indent, 250));
    this.digits = id == 2 && code.isEmpty() ? "0.00" : symbols.toString();
    this.date = code.isEmpty() ? isBuiltInDate(id) : DATE.matcher(digits).find();
    this.percent = id == 9 || id == 10 || digits.contains("%");
    // A last comma shows thousands, so a "k" after it describes what is shown and not the value.
    String suffix =
        digits.endsWith(",")
            ? after.toString().replaceFirst("(?i)^ ?[km](?![a-z])", "")
            : after.toString();
    this.example = (before + suffix).isBlank() ? "" : before + "1" + suffix;
  }

  /** A number as text that loses nothing, and that is no number if it is a date. */
  String text(BigDecimal stored) {
    BigDecimal value = stored.round(SHOWN);
    if (Math.abs((long) value.scale()) > 40) {
      return value.toString();
    }
    String text = Decimals.text(value);
    if (date) {
      return DATE_LABEL + text;
    } else if (percent) {
      return Decimals.text(value.movePointRight(2)) + "%";
    }
    // Ids such as 01 and 1.10 are often numbers that a format pads with zeros.
    Matcher padded = PADDED.matcher(digits);
    if (!padded.matches() || value.signum() < 0) {
      return text;
    }
    int scale =
        Math.max(Decimals.normal(value).scale(), Objects.toString(padded.group(2), "").length());
    int whole = text.contains(".") ? text.indexOf('.') : text.length();
    return "0".repeat(Math.max(0, padded.group(1).length() - whole))
        + value.setScale(scale).toPlainString();
  }

  /** The Western formats, those of China, Japan and Korea, and the Thai ones. */
  private static boolean isBuiltInDate(int id) {
    return (id >= 14 && id <= 22)
        || (id >= 45 && id <= 47)
        || (id >= 27 && id <= 36)
        || (id >= 50 && id <= 58)
        || (id >= 71 && id <= 81);
  }
}
