package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Currencies;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Refuses a table in which an unread column of quantities or units changes what its numbers mean.
 */
record UnitColumns(Header header, RowSample sample) {
  void check() {
    boolean counted = !header.open(one -> one.speaksOf("quantity")).isEmpty();
    for (Column cost : header.all(ColumnRole.COST)) {
      if (counted && !cost.isStated() && cost.words().isUnitPrice()) {
        throw new InputException(
            "%s may be for one unit of the quantity; give the role cost to a column of totals"
                .formatted(cost));
      }
    }
    boolean ofDuration =
        !counted
            && header.all(ColumnRole::isTime).stream().allMatch(one -> one.words().unit() == null);
    for (Column column : header.open(any -> true)) {
      List<String> words = sample.given(column).stream().distinct().map(Text::clean).toList();
      if ((ofDuration && areSeveral(words, UnitColumns::timeUnit))
          || areSeveral(words, UnitColumns::currency)) {
        throw new InputException(
            "the column %s names several units; convert the numbers to one, and give it the role ignore"
                .formatted(column));
      }
    }
  }

  /** Whether every word names a unit, and not all the same one. */
  private static boolean areSeveral(List<String> words, Function<String, @Nullable Object> unitOf) {
    List<Optional<Object>> units =
        words.stream().map(word -> Optional.ofNullable(unitOf.apply(word))).distinct().toList();
    return units.size() > 1 && !units.contains(Optional.empty());
  }

  private static @Nullable DurationUnit timeUnit(String word) {
    return word.length() > 1 ? DurationUnit.named(Text.fold(word)) : null;
  }

  /** Bob is a person, and BOB a currency. */
  private static @Nullable String currency(String word) {
    return word.matches("[A-Z][a-z]{2}") ? null : Currencies.currency(Text.fold(word));
  }
}
