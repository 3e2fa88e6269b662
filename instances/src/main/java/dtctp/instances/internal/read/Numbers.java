package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the durations and amounts in a table's cells. */
final class Numbers {
  /** Where a value that never ends, such as a third, is cut. */
  static final int DECIMALS = 6;

  private static final int MOST_SHARED = 1 << 16;
  private static final int LONGEST_COMPOUND = 80;
  private static final Pattern TERM =
      Pattern.compile("\\G[ ,]*(?:and )?(\\d+(?:[.,]\\d+)?) ?(\\p{L}+)\\.?\\??");
  private static final Pattern ISO_8601 = Pattern.compile("p((?:[\\d.]+[ywd])*)(?:t([\\d.hms]+))?");

  final Units units;
  final DecimalMark mark;
  private final Header header;

  private final Warnings warnings;

  /** Large projects repeat few values, and one object for each saves most of their memory. */
  private final Map<BigDecimal, BigDecimal> shared = new HashMap<>();

  Numbers(Attempt attempt) {
    header = attempt.header();
    warnings = attempt.warnings();
    mark = new DecimalMark(attempt);
    units = new Units(header, attempt.settings().units());
  }

  /** The sum of the columns of a role; null if the table or the row has none. */
  @Nullable BigDecimal given(TableRow row, ColumnRole role) {
    return row.givesAny(header.all(role))
        ? sum(row, header.all(role), column -> read(row, column))
        : null;
  }

  /** Beside a cell with a number, an empty one is 0. */
  BigDecimal sum(TableRow row, List<Column> columns, Function<Column, BigDecimal> value) {
    return columns.size() == 1 || !row.givesAny(columns)
        ? value.apply(columns.get(0))
        : columns.stream().filter(row::gives).map(value).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** A total, or what a rate comes to over this time. */
  BigDecimal amount(TableRow row, Column column, BigDecimal time) {
    BigDecimal amount = read(row, column);
    return column.role().isRate() ? units.amount(amount, time, column) : amount;
  }

  BigDecimal read(TableRow row, Column column) {
    return read(row, column, BigDecimal.ZERO);
  }

  /** Reads a cell. A deviation may be a percentage, which is then one of {@code cost}. */
  BigDecimal read(TableRow row, Column column, BigDecimal cost) {
    String text = row.text(column);
    String example = row.typed().getOrDefault(column.index(), "");
    BigDecimal value;
    String unit = "";
    if (isWhole(text) && example.isEmpty()) {
      value = BigDecimal.valueOf(Long.parseLong(text));
    } else {
      Numeral numeral = Numeral.of(row, column);
      if (numeral == null) {
        return share(Decimals.amount(column.role().toString(), compound(text, column)));
      }
      boolean typed = row.typed().containsKey(column.index());
      value = rounded(typed ? numeral.roughly() : mark.value(numeral, text, column));
      unit = example.isEmpty() ? numeral.unit() : units.ofFormat(numeral.unit(), column);
      units.noteRate(numeral.per(), column);
    }
    if (column.role().isTime()) {
      value = units.time(value, unit, column);
    } else if (column.role() == ColumnRole.DEVIATION
        && (unit.equals("%") || (unit.isEmpty() && column.words().scale().equals("%")))) {
      value = value.multiply(cost).movePointLeft(2);
    } else {
      value = units.money(value, unit, column);
    }
    return share(Decimals.amount(column.role().toString(), value));
  }

  BigDecimal share(BigDecimal value) {
    BigDecimal known =
        shared.size() < MOST_SHARED ? shared.putIfAbsent(value, value) : shared.get(value);
    return known == null ? value : known;
  }

  /** A duration in several units, as "2d 3h" or PT7H30M. Anything else is no number. */
  private BigDecimal compound(String text, Column column) {
    String folded =
        column.role().isTime() && text.length() <= LONGEST_COMPOUND ? Text.fold(text) : "";
    Matcher iso = ISO_8601.matcher(folded);
    String terms =
        iso.matches()
            ? iso.group(1) + Objects.toString(iso.group(2), "").replace("m", "min")
            : folded;
    BigDecimal sum = BigDecimal.ZERO;
    int end = -1;
    if (TERM.matcher(terms).replaceAll("").isEmpty()) {
      boolean afterHours = false;
      for (Matcher term = TERM.matcher(terms); term.find(); end = term.end()) {
        BigDecimal size = new BigDecimal(term.group(1).replace(',', '.'));
        String unit = afterHours && term.group(2).equals("m") ? "min" : term.group(2);
        afterHours = DurationUnit.named(unit) == DurationUnit.HOUR;
        sum = size.signum() == 0 ? sum : sum.add(units.time(size, unit, column));
      }
    }
    if (end < 0) {
      throw new InputException(
          text.isEmpty()
              ? "the %s is missing in the column %s; give a number".formatted(column.role(), column)
              : "the %s %s in the column %s is not a number; give one%s"
                  .formatted(
                      column.role(),
                      Text.shown(text),
                      column,
                      column.role().isOfNetwork()
                          ? ", or in a table of options a date like 2027-03-09"
                          : ""));
    }
    return sum;
  }

  /** A fraction that fills a double was cut off by a program, and would overflow exact sums. */
  private BigDecimal rounded(BigDecimal value) {
    BigDecimal digits = value.stripTrailingZeros();
    if (digits.precision() < 15 || digits.scale() < 10) {
      return value;
    }
    warnings.accept(
        "numbers with 15 or more digits, 10 of them decimals, were rounded to %s decimals"
            .formatted(DECIMALS));
    return value.setScale(DECIMALS, RoundingMode.HALF_EVEN);
  }

  static boolean isWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 18;
  }
}
