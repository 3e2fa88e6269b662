package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A number as it is written, with its value under each decimal mark; null where that mark makes no
 * sense of it.
 *
 * @param unit the folded text before or after the digits
 * @param per the time unit of a rate, as in "$150/day"
 */
record Numeral(
    @Nullable BigDecimal withPoint,
    @Nullable BigDecimal withComma,
    String unit,
    @Nullable DurationUnit per) {
  private static final Pattern PER = Pattern.compile("(.+?) ?(?:/ ?| per | an? )(\\p{L}+)\\.?");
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
    Numeral plain = of(text, null);
    Matcher rate = PER.matcher(plain == null ? text : "");
    DurationUnit per = rate.matches() ? DurationUnit.named(Text.fold(rate.group(2))) : null;
    return per == null ? plain : of(rate.group(1), per);
  }

  /** A cell's number, with the unit that its format shows if a workbook holds it. */
  static @Nullable Numeral of(TableRow row, Column column) {
    Numeral numeral = of(row.text(column));
    String example = row.typed().get(column.index());
    if (numeral == null || numeral.withPoint == null || example == null) {
      return numeral;
    }
    Numeral one = numeral.unit.isEmpty() ? of(Text.clean(example)) : null;
    if (one == null || one.withPoint == null) {
      return new Numeral(numeral.withPoint, numeral.withPoint, numeral.unit, null);
    }
    BigDecimal value = numeral.withPoint.multiply(one.withPoint.abs());
    return new Numeral(value, value, one.unit, one.per);
  }

  /** A cell's number where the mark hardly matters; NaN if it has none. */
  static double roughly(TableRow row, Column column) {
    Numeral numeral = of(row, column);
    return numeral == null ? Double.NaN : numeral.roughly().doubleValue();
  }

  private static @Nullable Numeral of(String text, @Nullable DurationUnit per) {
    String folded =
        Text.fold(text)
            .replace('−', '-')
            .replaceAll("[’٬]", "'")
            .replace('٪', '%')
            .replace('،', ',');
    Matcher form = FORM.matcher(folded.replace('٫', '.').replace("(s)", "s"));
    if (!form.matches() || (form.group(2) != null && !form.group(6).matches("k?"))) {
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
    int places = form.group(2) != null && form.group(6).equals("k") ? 3 : 0;
    return withPoint == null && withComma == null
        ? null
        : new Numeral(shifted(withPoint, places), shifted(withComma, places), unit, per);
  }

  private static @Nullable BigDecimal shifted(@Nullable BigDecimal value, int places) {
    return value == null || places == 0 ? value : value.movePointRight(places);
  }

  /** The value where the mark hardly matters, as in telling what a column holds. */
  BigDecimal roughly() {
    return Objects.requireNonNull(withPoint != null ? withPoint : withComma);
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
