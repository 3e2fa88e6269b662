package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Finds the durations and costs that the names alone do not give. */
record ModeColumns(Header header, RowSample sample, Consumer<String> warnings) {

  void settle() {
    findPairs();
    guess(ColumnRole.DURATION, role -> role == ColumnRole.DURATION || role == ColumnRole.MODES);
    guess(ColumnRole.COST, ColumnRole::isNormalCost);
  }

  private void findPairs() {
    if (header.has(ColumnRole.MODES)
        || (header.has(ColumnRole.DURATION) && header.has(ColumnRole::isMoney))) {
      // Further modes must not pass for the labels of modes, of which nothing is said.
      header.all(ColumnRole.MODE).stream()
          .filter(one -> !one.isStated() && holdsPairs(one))
          .forEach(one -> header.assign(one, ColumnRole.IGNORE));
      return;
    }
    boolean hasDuration = header.has(ColumnRole.DURATION);
    for (Column column : header.columns()) {
      boolean named = column.role().isNumeric() || column.role() == ColumnRole.MODE;
      boolean offered = named || (column.isOpen() && !hasDuration);
      if (!column.isStated() && offered && holdsPairs(column)) {
        header.assign(column, ColumnRole.MODES);
        requireOrder(column);
      }
    }
  }

  /** Unless a name speaks for pairs, "4 - 6" is a range, 1:30 a time, and "1, 2" may be links. */
  private boolean holdsPairs(Column column) {
    boolean hinted = column.speaksOf("mode") || column.words().costFirst().isPresent();
    String other = "[\\d.]+( [-–] [\\d.]+|:\\d\\d)" + (column.isOpen() ? "|[\\d ,;]*" : "");
    return sample.mostly(
            column,
            cell -> !ModePairs.of(cell).isEmpty() && (hinted || !cell.strip().matches(other)))
        && !sample.given(column).stream().allMatch(cell -> Numeral.of(Text.clean(cell)) != null);
  }

  private void requireOrder(Column column) {
    List<List<String>> pairs =
        sample.given(column).stream().flatMap(cell -> ModePairs.of(cell).stream()).toList();
    if (column.words().costFirst().isPresent()
        || pairs.stream().allMatch(pair -> ModePairs.costFirst(pair).isPresent())) {
      return;
    }
    long falling = pairs.stream().filter(pair -> size(pair.get(0)) > size(pair.get(1))).count();
    if (2 * falling > pairs.size()) {
      throw new InputException(
          "it is not clear whether the pairs in the column %s start with the duration or the cost; name it 'Options (duration, cost)' or 'Options (cost, duration)'"
              .formatted(column));
    }
    warnings.accept("the pairs of numbers in a cell were read as a duration and then a cost");
  }

  private static double size(String number) {
    return Objects.requireNonNull(Numeral.of(number)).roughly().doubleValue();
  }

  /** Where a role lacks a column, a name such as "Labour cost" will do despite its unknown word. */
  private void guess(ColumnRole role, Predicate<ColumnRole> present) {
    if (!header.has(present)) {
      sample.resembling(header, role).forEach(column -> header.guess(column, role, warnings));
    }
  }
}
