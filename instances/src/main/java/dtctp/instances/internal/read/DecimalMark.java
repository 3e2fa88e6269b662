package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Table;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/** Settles whether a file's decimal mark is the point or the comma. It has only one. */
final class DecimalMark {
  private final Table table;
  private final Consumer<String> warnings;
  private final char stated;

  /** For each mark, the first number that suits no other. */
  private final Map<Character, String> proofs = new HashMap<>();

  private boolean surveyed;
  private boolean warned;

  DecimalMark(Table table, ReadSettings settings, Consumer<String> warnings) {
    this.table = table;
    this.warnings = warnings;
    this.stated = settings.decimal().orElse((char) 0);
  }

  /** Whether the mark is known to be the comma. */
  boolean isComma() {
    return stated == ',' || proofs.containsKey(',');
  }

  BigDecimal value(Numeral numeral, String text) {
    char mark =
        stated != 0
            ? stated
            : numeral.isAmbiguous() ? inferred(numeral, text) : note(numeral, text);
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

  private char inferred(Numeral numeral, String text) {
    survey();
    boolean hasPoint = text.contains(".");
    boolean dollars = numeral.unit().matches("[$£¥₹]");
    char mark;
    if (!proofs.isEmpty()) {
      mark = proofs.containsKey('.') ? '.' : ',';
    } else if (hasPoint
        ? table.isCommaSeparated() && !numeral.unit().equals("€")
        : dollars || table.isCommaSeparated()) {
      mark = '.';
    } else {
      throw new InputException(
          "%s may be %s or %s, and no other number shows which; give --decimal point or --decimal comma"
              .formatted(Text.shown(text), plain(numeral, '.'), plain(numeral, ',')));
    }
    // The doubtful cases: a "fraction" that looks like round thousands, or a comma without proof.
    boolean fraction = hasPoint == (mark == '.');
    boolean doubtful =
        fraction ? mark == ',' || text.matches(".*0\\D*") : proofs.isEmpty() && !dollars;
    if (doubtful && !warned) {
      warned = true;
      warnings.accept(
          "%s was read as %s; if that is wrong, give --decimal"
              .formatted(Text.shown(text), plain(numeral, mark)));
    }
    return mark;
  }

  /** Looks through the whole table, since the number that settles it may be the last. */
  private void survey() {
    if (surveyed || !proofs.isEmpty()) {
      return;
    }
    surveyed = true;
    table.forEachRow(
        row -> {
          for (Column column : table.header().columns()) {
            if (column.role().isNumeric()
                && proofs.isEmpty()
                && !row.typed().contains(column.index())) {
              Numeral numeral = Numeral.of(row.text(column));
              if (numeral != null) {
                note(numeral, row.text(column));
              }
            }
          }
        });
  }

  private static String plain(Numeral numeral, char mark) {
    return Objects.requireNonNull(numeral.value(mark)).stripTrailingZeros().toPlainString();
  }
}
