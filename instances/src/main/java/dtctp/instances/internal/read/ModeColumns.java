package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the durations and costs that the names alone do not give, and tells estimates of a duration
 * from cost intervals and crash durations.
 */
record ModeColumns(Header header, RowSample sample, Consumer<String> warnings) {

  void settle() {
    findPairs();
    guess(ColumnRole.DURATION, role -> role == ColumnRole.DURATION || role == ColumnRole.MODES);
    guess(ColumnRole.COST, ColumnRole::isNormalCost);
    guessCrashPair();
    dropDurationEstimates();
    dropDurationRange();
  }

  private void findPairs() {
    if (header.has(ColumnRole.MODES)
        || (header.has(ColumnRole.DURATION) && header.has(ColumnRole::isMoney))) {
      return;
    }
    boolean hasDuration = header.has(ColumnRole.DURATION);
    for (Column column : header.columns()) {
      boolean offered =
          column.role().isNumeric()
              || column.role() == ColumnRole.MODE
              || (column.isOpen() && !hasDuration);
      if (!column.isStated() && offered && holdsPairs(column)) {
        header.assign(column, ColumnRole.MODES);
        requireOrder(column);
      }
    }
  }

  /**
   * An unknown column with 1,300 or "1, 2" holds a number or links, so more than that is needed.
   */
  private boolean holdsPairs(Column column) {
    boolean hinted =
        !column.isOpen() || column.speaksOf("mode") || column.words().costFirst().isPresent();
    return sample.mostly(
            column, cell -> !ModePairs.of(cell).isEmpty() && (hinted || !cell.matches("[\\d ,;]*")))
        && !sample.given(column).stream().allMatch(cell -> Numeral.of(Text.clean(cell)) != null);
  }

  private void requireOrder(Column column) {
    List<List<String>> pairs =
        sample.given(column).stream().flatMap(cell -> ModePairs.of(cell).stream()).toList();
    if (column.words().costFirst().isPresent()
        || pairs.stream().allMatch(pair -> ModePairs.costFirst(pair).isPresent())) {
      return;
    }
    long falling =
        pairs.stream().filter(pair -> size(pair.get(0)).compareTo(size(pair.get(1))) > 0).count();
    if (2 * falling > pairs.size()) {
      throw new InputException(
          "it is not clear whether the pairs in the column %s start with the duration or the cost; name it 'Options (duration, cost)' or 'Options (cost, duration)'"
              .formatted(column));
    }
    warnings.accept("the pairs of numbers in a cell were read as a duration and then a cost");
  }

  private static BigDecimal size(String number) {
    return Objects.requireNonNull(Numeral.of(number)).roughly();
  }

  /** Where a role lacks a column, a name such as "Labour cost" will do despite its unknown word. */
  private void guess(ColumnRole role, Predicate<ColumnRole> present) {
    if (header.has(present)) {
      return;
    }
    for (Column column : sample.resembling(header, role)) {
      header.assign(column, role);
      warnings.accept(
          "the column %s was read as the %s; if that is wrong, give --columns"
              .formatted(column, role));
    }
  }

  /** Beside a normal time and cost, a time never longer and a cost never lower are the crash. */
  private void guessCrashPair() {
    List<Column> times = sample.resembling(header, ColumnRole.DURATION);
    List<Column> costs = sample.resembling(header, ColumnRole.COST);
    if (header.has(ColumnRole::isCrashTime)
        || times.size() != 1
        || costs.size() != 1
        || !Stream.of(ColumnRole.DURATION, ColumnRole.COST)
            .allMatch(role -> header.has(role) && header.first(role).speaksOf("normal"))
        || !sample.holds(
            v -> v[1] <= v[0] && v[3] >= v[2],
            header.first(ColumnRole.DURATION),
            times.get(0),
            header.first(ColumnRole.COST),
            costs.get(0))) {
      return;
    }
    header.assign(times.get(0), ColumnRole.CRASH_DURATION);
    header.assign(costs.get(0), ColumnRole.CRASH_COST);
    warnings.accept(
        "the columns %s and %s were read as the crash duration and cost; if that is wrong, give --columns"
            .formatted(times.get(0), costs.get(0)));
  }

  /** "Min hours" beside "Max hours" is an estimate, unless something says what crashing costs. */
  private void dropDurationRange() {
    if (!header.has(ColumnRole::isCrashCost)
        && !header.open(column -> column.speaksOf("max")).isEmpty()) {
      header.all(ColumnRole.CRASH_DURATION).stream()
          .filter(column -> !column.isStated() && !column.speaksOf("crash"))
          .forEach(column -> header.assign(column, ColumnRole.IGNORE));
    }
  }

  /** A bare "Optimistic" and "Pessimistic" that enclose the durations are no cost interval. */
  private void dropDurationEstimates() {
    List<Column> ends =
        header.all(role -> role == ColumnRole.COST_LOW || role == ColumnRole.COST_HIGH);
    Predicate<Column> ofCost =
        end -> end.isStated() || end.speaksOf("cost") || end.words().currency() != null;
    if (ends.size() != 2
        || ends.get(0).role() == ends.get(1).role()
        || ends.stream().anyMatch(ofCost)
        || !encloses(ColumnRole.DURATION)) {
      return;
    }
    Stream<String> units = sample.numerals(ends.get(0), Integer.MAX_VALUE).map(Numeral::unit);
    if (encloses(ColumnRole.COST) && units.allMatch(unit -> DurationUnit.named(unit) == null)) {
      throw new InputException(
          "the columns %s could be about the duration or the cost; say which with --columns cost-low=NAME,cost-high=NAME or ignore=NAME"
              .formatted(ends));
    }
    ends.forEach(end -> header.assign(end, ColumnRole.IGNORE));
  }

  private boolean encloses(ColumnRole role) {
    return header.has(role)
        && sample.holds(
            v -> v[0] <= v[1] && v[1] <= v[2],
            header.first(ColumnRole.COST_LOW),
            header.first(role),
            header.first(ColumnRole.COST_HIGH));
  }
}
