package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Currencies;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes sure that all of a file's durations are in one unit, and all its costs in one currency. */
final class Units {
  private final Map<DurationUnit, BigDecimal> factors;

  /** The unit in the name of the durations' column, which holds wherever no other is named. */
  private final @Nullable DurationUnit headed;

  private final Set<DurationUnit> unconverted = EnumSet.noneOf(DurationUnit.class);
  private final Set<DurationUnit> converted = EnumSet.noneOf(DurationUnit.class);
  private final Set<String> unknownTimeWords = new TreeSet<>();
  private final Map<Integer, DurationUnit> ratesOfCells = new HashMap<>();
  private final Set<String> currencies = new TreeSet<>();
  private final Set<String> knownMoney = new HashSet<>(Set.of(""));
  private boolean bare;

  Units(Header header, Map<DurationUnit, BigDecimal> factors) {
    this.factors = factors;
    this.headed =
        header.has(ColumnRole.DURATION) ? header.first(ColumnRole.DURATION).words().unit() : null;
    List<Column> money = header.all(ColumnRole::isMoney);
    Column cost =
        money.stream().filter(column -> !column.role().isUncertainty()).findFirst().orElse(null);
    for (Column column : money) {
      String scale = column.words().scale();
      if (column.words().currency() != null) {
        note(column.words().currency());
      }
      if (cost != null
          && !column.isStated()
          && !scale.equals(cost.words().scale())
          && !(column.role() == ColumnRole.DEVIATION && scale.equals("%"))) {
        throw new InputException(
            "the columns %s and %s seem to be on different scales; give both in one unit, and say so in both names or in neither"
                .formatted(cost, column));
      }
    }
  }

  /** The unit that the durations name, unless it was converted. */
  @Nullable DurationUnit named() {
    Stream<DurationUnit> kept =
        converted.stream().filter(unit -> BigDecimal.ONE.compareTo(factor(unit)) == 0);
    return Stream.concat(unconverted.stream(), kept).findFirst().orElse(null);
  }

  BigDecimal time(BigDecimal value, String word, Column column) {
    DurationUnit own = column.words().unit();
    DurationUnit unit = !word.isEmpty() ? DurationUnit.named(word) : own != null ? own : headed;
    if (unit == null
        && !word.isEmpty()
        && !(column.isStated()
            && ofFormat(word, column).isEmpty()
            && unknownTimeWords.contains(word))) {
      throw unknown(word, column, "time unit");
    }
    return time(value, unit);
  }

  BigDecimal time(BigDecimal value, @Nullable DurationUnit unit) {
    if (unit != null && factors.containsKey(unit)) {
      converted.add(unit);
      return value.multiply(factor(unit));
    } else if (value.signum() != 0) {
      boolean anyBare = bare || unit == null;
      Set<DurationUnit> all = EnumSet.copyOf(unconverted);
      if (unit != null) {
        all.add(unit);
      }
      // Beside "2 weeks", a bare 3 may well be days.
      if (all.size() > 1 || (anyBare && !all.isEmpty() && !all.contains(DurationUnit.DAY))) {
        throw new InputException(
            "the durations mix units, %s%s; give the length of each in one of them, as in --units week=5,day=1 or --units day=8,hour=1"
                .formatted(all, anyBare ? " and none" : ""));
      }
      // A refused cell leaves no trace, since its column may be one to do without.
      bare = anyBare;
      unconverted.addAll(all);
    }
    return value;
  }

  /** A lag, which without a word is in the unit of the durations. Those must have been read. */
  BigDecimal lag(BigDecimal value, String word) {
    DurationUnit unit = word.isEmpty() ? ofDurations() : DurationUnit.named(word);
    if (unit == null && !word.isEmpty() && value.signum() != 0) {
      throw new InputException(
          "a lag in %s is elapsed time, which needs a calendar; give it in working time"
              .formatted(Text.shown(word)));
    }
    return unit == null ? value : time(value, unit);
  }

  /** The word that a cell's format shows, if it is a unit of the column's kind; else empty. */
  String ofFormat(String word, Column column) {
    boolean time = DurationUnit.named(word) != null;
    boolean money = word.matches("[k%]") || Currencies.currency(word) != null;
    if (!column.role().isTime()) {
      return money || time ? word : "";
    }
    // Two words that are unknown here may still be two units.
    boolean unknown = !time && !money && !word.isEmpty();
    if (unknown && unknownTimeWords.add(word) && unknownTimeWords.size() > 1) {
      throw new InputException(
          "the durations are in different units, %s; give them all in one"
              .formatted(unknownTimeWords));
    }
    return time || word.equals("%") ? word : "";
  }

  /** Takes note of a cell such as "$150/day", which only a column of rates may hold. */
  void noteRate(@Nullable DurationUnit per, Column column) {
    DurationUnit known = ratesOfCells.getOrDefault(column.index(), column.words().unit());
    if (per != null && (!column.role().isRate() || (known != null && known != per))) {
      throw new InputException(
          "this amount is per %s, unlike the rest of the column %s; write them all in one way"
              .formatted(per, column));
    } else if (per != null) {
      ratesOfCells.put(column.index(), per);
    }
  }

  /** What a column's rate comes to over a time that is in the unit of the durations. */
  BigDecimal amount(BigDecimal rate, BigDecimal time, Column column) {
    DurationUnit own = ratesOfCells.getOrDefault(column.index(), column.words().unit());
    DurationUnit unit = own != null ? own : ofDurations();
    BigDecimal length = unit == null ? BigDecimal.ONE : factor(unit);
    boolean scaled = length.compareTo(BigDecimal.ONE) != 0;
    boolean known = unit == null || factors.containsKey(unit) || unconverted.contains(unit);
    boolean foreign = !known && !unconverted.isEmpty();
    if (foreign || (scaled && bare)) {
      throw new InputException(
          "the column %s is per %s, but the durations are not in %ss; name their unit, and convert with --units, as in --units week=5,day=1"
              .formatted(column, unit, unit));
    }
    BigDecimal amount = rate.multiply(time);
    int scale = Math.max(amount.scale(), Numbers.DECIMALS);
    return scaled
        ? amount.divide(length, scale, RoundingMode.HALF_EVEN).stripTrailingZeros()
        : amount;
  }

  BigDecimal money(BigDecimal value, String word, Column column) {
    if (word.equals("k") && column.words().scale().isEmpty()) {
      return value.movePointRight(3);
    }
    if (!word.equals(column.words().scale()) && knownMoney.add(word)) {
      String currency = Currencies.currency(word);
      if (currency == null) {
        throw unknown(word, column, "currency");
      }
      note(currency);
    }
    return value;
  }

  private @Nullable DurationUnit ofDurations() {
    return headed == null && converted.size() == 1 && unconverted.isEmpty() && !bare
        ? converted.iterator().next()
        : headed;
  }

  private BigDecimal factor(DurationUnit unit) {
    return factors.getOrDefault(unit, BigDecimal.ONE);
  }

  private void note(String currency) {
    currencies.add(currency);
    // Beside one of the codes that share it, a sign is no second currency.
    if (currencies.stream().map(Currencies::sign).distinct().count() > 1
        || currencies.stream().filter(name -> name.length() == 3).count() > 1) {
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
