package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Currencies;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Settles whether a file's decimal mark is the point or the comma. It has only one. */
final class DecimalMark {
  /** The fault of a number that either mark suits, in a file that proves neither. */
  static final class UndecidedException extends InputException {
    private static final long serialVersionUID = 1L;

    UndecidedException(String message) {
      super(message);
    }
  }

  private final Attempt attempt;
  private final char stated;

  /** For each mark, the first number that suits no other. */
  private final Map<Character, String> proofs = new HashMap<>();

  /** Beside 750, nobody writes 1,500 for one and a half. */
  private boolean hundreds;

  private boolean roundThousands;
  private boolean surveyed;
  private boolean warned;

  DecimalMark(Attempt attempt) {
    this.attempt = attempt;
    this.stated = attempt.settings().decimal().orElse((char) 0);
  }

  /** Whether the mark is known to be the comma. */
  boolean isComma() {
    return stated == ',' || proofs.containsKey(',');
  }

  BigDecimal value(Numeral numeral, String text, Column column) {
    char mark =
        stated != 0
            ? stated
            : numeral.isAmbiguous() ? inferred(numeral, text, column) : note(numeral, text);
    BigDecimal value = numeral.value(mark);
    if (value == null) {
      throw new InputException(
          "%s is no number with the decimal mark '%s'; correct it or change --decimal"
              .formatted(Text.shown(text), mark));
    }
    return value;
  }

  private char note(Numeral numeral, String text) {
    char mark = numeral.provenMark();
    if (mark != 0 && proofs.putIfAbsent(mark, Text.shown(text)) == null && proofs.size() > 1) {
      throw new InputException(
          "%s needs a decimal point and %s a decimal comma; write all numbers one way"
              .formatted(proofs.get('.'), proofs.get(',')));
    }
    return mark;
  }

  private char inferred(Numeral numeral, String text, Column column) {
    survey();
    boolean hasPoint = text.contains(".");
    String headed = Currencies.sign(String.valueOf(column.words().currency()));
    boolean dollars = (numeral.unit().isEmpty() ? headed : numeral.unit()).matches("[$£¥₹]");
    char separator = attempt.table().separator();
    boolean commas = separator == ',';
    boolean thousands = dollars || commas || (hundreds && roundThousands && separator != ';');
    boolean likelyPoint = hasPoint ? commas && !numeral.unit().equals("€") : thousands;
    if (proofs.isEmpty() && !likelyPoint) {
      throw new UndecidedException(
          "%s may be %s or %s, and no other number shows which; give --decimal point or --decimal comma"
              .formatted(Text.shown(text), plain(numeral, '.'), plain(numeral, ',')));
    }
    char mark = proofs.containsKey(',') ? ',' : '.';
    // The doubtful cases: a "fraction" that looks like round thousands, or a comma without proof.
    boolean fraction = hasPoint == (mark == '.');
    boolean doubtful =
        fraction ? mark == ',' || text.matches(".*0\\D*") : proofs.isEmpty() && !dollars;
    if (doubtful && !warned) {
      warned = true;
      String reading = Text.shown(text) + " was read as " + plain(numeral, mark);
      attempt.warnings().accept(reading + "; if that is wrong, give --decimal");
    }
    return mark;
  }

  /** Looks through the whole table, since the number that settles it may be the last. */
  private void survey() {
    if (!surveyed && proofs.isEmpty()) {
      surveyed = true;
      attempt
          .table()
          .forEachRow(row -> attempt.header().numeric().forEach(one -> survey(row, one)));
    }
  }

  private void survey(TableRow row, Column column) {
    String text = row.text(column);
    boolean open = proofs.isEmpty() && !row.typed().containsKey(column.index());
    Numeral numeral = open ? Numeral.of(text) : null;
    if (numeral != null) {
      note(numeral, text);
      hundreds |= column.role().isMoney() && text.matches("[1-9]\\d\\d");
      roundThousands |= column.role().isMoney() && text.matches("[1-9]\\d{0,2},\\d00");
    }
  }

  private static String plain(Numeral numeral, char mark) {
    return Objects.requireNonNull(numeral.value(mark)).stripTrailingZeros().toPlainString();
  }
}
