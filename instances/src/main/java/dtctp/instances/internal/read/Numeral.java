package dtctp.instances.internal.read;

import dtctp.instances.internal.Text;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written, with its value under each decimal mark; null where that mark makes no
 * sense of it.
 *
 * @param unit the folded text before or after the digits
 */
record Numeral(@Nullable BigDecimal withPoint, @Nullable BigDecimal withComma, String unit) {
  private static final int LONGEST = 80;
  private static final String UNIT = "([\\p{L}\\p{Sc}%]*)\\.?";
  private static final Pattern FORM =
      Pattern.compile(
          "'?([-+]?) ?(?:([\\p{L}\\p{Sc}]+)\\.? ?)?([-+]?)([.,]?\\d(?:[\\d.,' ]*\\d)?)(e[-+]?\\d{1,3})?(?:[.,]-{0,2})? ?"
              + UNIT
              + "(?:(?<=\\p{L})\\?)?");
  private static final Pattern WITH_POINT = grouped(',', '.');
  private static final Pattern WITH_COMMA = grouped('.', ',');

  /** Null if the text is no number under either mark. */
  static @Nullable Numeral of(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    String folded =
        Text.fold(text)
            .replace('−', '-')
            .replace('’', '\'')
            .replace('٬', '\'')
            .replace('٪', '%')
            .replace('،', ',');
    Matcher form = FORM.matcher(folded.replace('٫', '.').replace("(s)", "s"));
    if (!form.matches() || (form.group(2) != null && !form.group(6).isEmpty())) {
      return null;
    }
    String sign = form.group(1).equals("-") || form.group(3).equals("-") ? "-" : "";
    String digits = form.group(4);
    String exponent = form.group(5) == null ? "" : form.group(5);
    BigDecimal withPoint =
        WITH_POINT.matcher(digits).matches()
            ? new BigDecimal(sign + digits.replaceAll("[,' ]", "") + exponent)
            : null;
    // The Arabic decimal mark has no other use, and nobody groups the digits before an exponent.
    boolean settled =
        withPoint != null && digits.contains(".") && (folded.contains("٫") || !exponent.isEmpty());
    BigDecimal withComma =
        !settled && WITH_COMMA.matcher(digits).matches()
            ? new BigDecimal(sign + digits.replaceAll("[.' ]", "").replace(',', '.') + exponent)
            : null;
    if (withComma != null && digits.contains(",") && !exponent.isEmpty()) {
      withPoint = null;
    }
    String unit = form.group(2) != null ? form.group(2) : form.group(6);
    return withPoint == null && withComma == null ? null : new Numeral(withPoint, withComma, unit);
  }

  /** Whether the marks give different values, as for 1.234. */
  boolean isAmbiguous() {
    return withPoint != null && withComma != null && withPoint.compareTo(withComma) != 0;
  }

  /** The only decimal mark that suits it, or 0 if both do. */
  char provenMark() {
    return withComma == null ? '.' : withPoint == null ? ',' : 0;
  }

  @Nullable BigDecimal value(char mark) {
    return mark == ',' ? withComma : withPoint;
  }

  /** Digits in threes, or in the Indian twos, and then perhaps a fraction. */
  private static Pattern grouped(char group, char mark) {
    return Pattern.compile(
        "(\\d*|[1-9]\\d{0,2}([%s' ])\\d{3}(\\2\\d{3})*|[1-9]\\d?(%s\\d\\d)+%s\\d{3})([%s]\\d+)?"
            .formatted(group, group == ',' ? "," : "x", group == ',' ? "," : "x", mark));
  }
}
