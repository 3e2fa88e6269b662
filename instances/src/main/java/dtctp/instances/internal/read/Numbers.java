package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.core.internal.Decimals;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Row;
import dtctp.instances.internal.table.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the durations and amounts in a table's cells. */
final class Numbers {
  /** Where a value that never ends, such as a third, is cut. */
  static final int DECIMALS = 6;

  private static final int MOST_SHARED = 1 << 16;

  private final DecimalMark mark;
  private final Units units;
  private final Consumer<String> warnings;

  /** Large projects repeat few values, and one object for each saves most of their memory. */
  private final Map<BigDecimal, BigDecimal> shared = new HashMap<>();

  Numbers(Table table, ReadSettings settings, Consumer<String> warnings) {
    this.mark = new DecimalMark(table, settings, warnings);
    this.units = new Units(table.header(), settings.units());
    this.warnings = warnings;
  }

  static boolean isGiven(Row row, Column column) {
    return !Ids.meansNothing(row.text(column));
  }

  static boolean anyGiven(Row row, List<Column> columns) {
    for (Column column : columns) {
      if (isGiven(row, column)) {
        return true;
      }
    }
    return false;
  }

  boolean hasDecimalComma() {
    return mark.isComma();
  }

  /** A lag in the unit of the durations, all of which must have been read. */
  BigDecimal lag(BigDecimal size, String unit) {
    return units.lag(size, unit);
  }

  @Nullable DurationUnit durationUnit() {
    return units.unconverted();
  }

  BigDecimal read(Row row, Column column) {
    return read(row, column, BigDecimal.ZERO);
  }

  /** Reads a cell. A deviation may be a percentage, which is then one of {@code cost}. */
  BigDecimal read(Row row, Column column, BigDecimal cost) {
    String text = row.text(column);
    BigDecimal value;
    String unit = "";
    if (isWhole(text)) {
      value = BigDecimal.valueOf(Long.parseLong(text));
    } else {
      Numeral numeral = Numeral.of(text);
      if (numeral == null) {
        throw new InputException(
            text.isEmpty()
                ? "the %s is missing in the column %s; give a number"
                    .formatted(column.role(), column)
                : "the %s %s in the column %s is not a number; give one"
                    .formatted(column.role(), Text.shown(text), column));
      }
      BigDecimal typed = row.typed().contains(column.index()) ? numeral.withPoint() : null;
      value = rounded(typed != null ? typed : mark.value(numeral, text));
      unit = numeral.unit();
    }
    if (Units.isTime(column)) {
      value = units.time(value, unit, column);
    } else if (column.role() == ColumnRole.DEVIATION
        && (unit.equals("%") || (unit.isEmpty() && column.factor().equals("%")))) {
      value = value.multiply(cost).movePointLeft(2);
    } else {
      value = units.money(value, unit, column);
    }
    if (column.role() == ColumnRole.CRASH_RATE) {
      units.requirePerTimeUnit(column);
    }
    return share(Decimals.amount(column.role().toString(), value));
  }

  BigDecimal share(BigDecimal value) {
    BigDecimal known =
        shared.size() < MOST_SHARED ? shared.putIfAbsent(value, value) : shared.get(value);
    return known == null ? value : known;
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

  private static boolean isWhole(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 18;
  }
}
