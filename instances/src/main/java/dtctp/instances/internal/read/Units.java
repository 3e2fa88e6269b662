package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Currencies;
import dtctp.instances.internal.table.DurationUnit;
import dtctp.instances.internal.table.Header;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Makes sure that all of a file's durations are in one unit, and all its costs in one currency. */
final class Units {
  private final Map<DurationUnit, BigDecimal> factors;
  private final @Nullable DurationUnit headed;
  private final Set<DurationUnit> unconverted = EnumSet.noneOf(DurationUnit.class);
  private final Set<String> currencies = new TreeSet<>();
  private final Set<String> knownMoney = new HashSet<>(Set.of(""));
  private boolean bare;

  Units(Header header, Map<DurationUnit, BigDecimal> factors) {
    this.factors = factors;
    this.headed = header.all(ColumnRole.DURATION).get(0).unit();
    Column cost = header.all(ColumnRole.COST).get(0);
    for (Column column : header.columns()) {
      if (column.role().isNumeric() && !isTime(column)) {
        if (column.currency() != null) {
          note(column.currency());
        }
        if (!column.factor().equals(cost.factor())
            && !(column.role() == ColumnRole.DEVIATION && column.factor().equals("%"))) {
          throw new InputException(
              "the columns %s and %s seem to be on different scales; give both in one unit, and say so in both names or in neither"
                  .formatted(cost, column));
        }
      }
    }
  }

  static boolean isTime(Column column) {
    return column.role() == ColumnRole.DURATION
        || column.role() == ColumnRole.CRASH_DURATION
        || column.role() == ColumnRole.REDUCTION
        || column.role() == ColumnRole.START_AFTER
        || column.role() == ColumnRole.FINISH_BY;
  }

  BigDecimal time(BigDecimal value, String word, Column column) {
    DurationUnit unit =
        word.isEmpty()
            ? (column.unit() != null ? column.unit() : headed)
            : DurationUnit.named(word);
    if (unit == null && !word.isEmpty()) {
      throw unknown(word, column, "time unit");
    }
    return converted(value, unit);
  }

  BigDecimal lag(BigDecimal value, String word) {
    DurationUnit unit = word.isEmpty() ? headed : DurationUnit.named(word);
    if (unit == null && !word.isEmpty() && value.signum() != 0) {
      throw new InputException(
          "a lag in %s is elapsed time, which needs a calendar; give it in working time"
              .formatted(Text.shown(word)));
    }
    return unit == null ? value : converted(value, unit);
  }

  /** The unit that the durations name, unless it was converted. */
  @Nullable DurationUnit unconverted() {
    return unconverted.stream().findFirst().orElse(null);
  }

  private BigDecimal converted(BigDecimal value, @Nullable DurationUnit unit) {
    BigDecimal factor = unit == null ? null : factors.get(unit);
    if (factor != null) {
      return value.multiply(factor);
    } else if (value.signum() != 0) {
      bare |= unit == null;
      if (unit != null) {
        unconverted.add(unit);
      }
      // Beside "2 weeks", a bare 3 may well be days.
      if (unconverted.size() > 1
          || (bare && !unconverted.isEmpty() && !unconverted.contains(DurationUnit.DAY))) {
        throw new InputException(
            "the durations mix units, %s%s; give the length of each in one of them, as in --units week=5,day=1"
                .formatted(unconverted, bare ? " and none" : ""));
      }
    }
    return value;
  }

  /** Refuses a crash rate that is not per the unit of the durations. */
  void requirePerTimeUnit(Column rate) {
    DurationUnit unit = rate.unit();
    boolean scaled =
        unit != null && factors.getOrDefault(unit, BigDecimal.ONE).compareTo(BigDecimal.ONE) != 0;
    if (scaled || (unit != null && !unconverted.isEmpty() && !unconverted.contains(unit))) {
      throw new InputException(
          "the column %s is per %s, but the durations are not in %ss; convert them with --units, as in --units week=5,day=1"
              .formatted(rate, unit, unit));
    }
  }

  BigDecimal money(BigDecimal value, String word, Column column) {
    if (word.equals("k") && column.factor().isEmpty()) {
      return value.movePointRight(3);
    }
    if (knownMoney.add(word)) {
      String currency = Currencies.currency(word);
      if (currency == null) {
        throw unknown(word, column, "currency");
      }
      note(currency);
    }
    return value;
  }

  private void note(String currency) {
    // Many currencies use the dollar sign, so beside one of their codes it is no second currency.
    currencies.add(currency.matches("CAD|AUD|NZD|SGD|HKD|MXN") ? "$" : currency);
    if (currencies.size() > 1) {
      throw new InputException(
          "the costs mix the currencies %s; convert them to one".formatted(currencies));
    }
  }

  private static InputException unknown(String word, Column column, String kind) {
    return new InputException(
        "%s in the column %s is no known %s; write the plain number"
            .formatted(Text.shown(word), column, kind));
  }
}
