package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Currencies;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The first rows of a table, by which its columns are recognised where their names do not suffice.
 *
 * @param all the rows, but for repeated headers and labelled totals
 * @param dataRows those that are no heading or note: they fill two cells, and have a digit
 * @param complete whether the table has no more
 * @param parsed the numbers of each column that has been looked at, since many tests share them
 */
record RowSample(
    List<TableRow> all, List<TableRow> dataRows, boolean complete, Map<Integer, double[]> parsed) {
  private static final int MOST_ROWS = 5_000;
  private static final int MOST_CELLS = 100_000;

  static RowSample of(Table table) {
    Header header = table.header();
    List<TableRow> rows = new ArrayList<>();
    int[] cells = {0};
    table.scan(
        row -> {
          if (!header.isRepeatedBy(row) && !isTotal(row)) {
            rows.add(row);
          }
          cells[0] += row.cells().size();
          return rows.size() < MOST_ROWS && cells[0] < MOST_CELLS;
        });
    List<TableRow> data =
        rows.stream()
            .filter(row -> row.filled().size() > 1 && row.cells().stream().anyMatch(Text::hasDigit))
            .toList();
    return new RowSample(
        rows, data, rows.size() < MOST_ROWS && cells[0] < MOST_CELLS, new HashMap<>());
  }

  Stream<TableRow> data() {
    return dataRows.stream();
  }

  /** A column's cells that say something. */
  List<String> given(Column column) {
    return data().filter(row -> row.gives(column)).map(row -> row.cell(column)).toList();
  }

  /** The columns that hold something. */
  Stream<Column> filled(Header header) {
    return header.columns().stream()
        .filter(column -> all.stream().anyMatch(row -> row.gives(column)));
  }

  /** The numbers in a column's first rows. */
  Stream<Numeral> numerals(Column column, int rows) {
    return data().limit(rows).map(row -> Numeral.of(row, column)).filter(Objects::nonNull);
  }

  /** Whether a column says something, and most of it passes a test. */
  boolean mostly(Column column, Predicate<String> test) {
    List<String> cells = given(column);
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  boolean holdsNumbers(Column column) {
    return mostly(column, cell -> isQuantity(Text.clean(cell)));
  }

  /** The values of the columns, in each row that has a number in all of them. */
  List<double[]> values(List<Column> columns) {
    List<double[]> numbers = columns.stream().map(this::numbers).toList();
    return IntStream.range(0, numbers.get(0).length)
        .mapToObj(k -> numbers.stream().mapToDouble(column -> column[k]).toArray())
        .filter(values -> Arrays.stream(values).noneMatch(Double::isNaN))
        .toList();
  }

  private double[] numbers(Column column) {
    return parsed.computeIfAbsent(
        column.index(), index -> data().mapToDouble(row -> Numeral.roughly(row, column)).toArray());
  }

  /** Whether some rows have numbers in these columns, and all of them pass a test. */
  boolean holds(Predicate<double[]> test, Column... columns) {
    List<double[]> rows = values(List.of(columns));
    return !rows.isEmpty() && rows.stream().allMatch(test);
  }

  boolean mostlyHolds(Predicate<double[]> test, Column... columns) {
    List<double[]> rows = values(List.of(columns));
    return 2 * rows.stream().filter(test).count() > rows.size();
  }

  /** The columns of numbers without a role whose names, but for an unknown word, would give one. */
  List<Column> resembling(Header header, ColumnRole role) {
    return header.open(column -> column.words().likelyRole() == role && holdsNumbers(column));
  }

  /** A column's different values, as ids, in the order of their first rows. */
  Set<String> ids(Column column) {
    return all.stream()
        .map(row -> row.id(column))
        .filter(id -> !id.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Whether a column has a value for the first row, and never returns to an earlier one. */
  boolean identifies(Column column) {
    List<String> cells = given(column);
    long runs = runs(column);
    return data().limit(1).anyMatch(row -> row.gives(column))
        && runs == cells.stream().distinct().count()
        && (runs > 1 || cells.size() == 1);
  }

  /** How many of a column's values differ from the one before. */
  long runs(Column column) {
    List<String> cells = given(column);
    return IntStream.range(0, cells.size())
        .filter(k -> k == 0 || !cells.get(k).equals(cells.get(k - 1)))
        .count();
  }

  /** Whether a column without a role could hold amounts, by its name or else by its numbers. */
  boolean mayBeMoney(Column column, Header header) {
    boolean named =
        column.speaksOf("cost price rate")
            || (column.speaksOf("per") && column.words().isTimed())
            || column.words().currency() != null;
    boolean signed =
        numerals(column, 20).anyMatch(value -> Currencies.currency(value.unit()) != null);
    if (!column.isOpen() || named || signed) {
      return column.isOpen();
    } else if (!holdsNumbers(column)
        || !header.has(ColumnRole.DURATION)
        || column.speaksOf("unrelated start finish duration time unit number id quantity")) {
      return false;
    }
    // Floats and variances are small and come close to 0, and a finish stands near its start.
    List<double[]> rows = values(List.of(column, header.first(ColumnRole.DURATION)));
    double most = Math.max(100, rows.stream().mapToDouble(v -> v[1]).sum());
    boolean explained =
        column.speaksOf("side deviation")
            || rows.stream().anyMatch(v -> v[0] < 1 && v[1] > 0)
            || !header
                .open(
                    other ->
                        Math.abs(other.index() - column.index()) <= 2
                            && areStartAndFinish(other, column, header))
                .isEmpty();
    return !explained || rows.stream().anyMatch(v -> v[0] > most);
  }

  /** Days of start and finish refer to each other as links do, but they lie a duration apart. */
  boolean areStartAndFinish(Column one, Column other, Header header) {
    List<double[]> rows =
        header.has(ColumnRole.DURATION)
            ? values(List.of(one, other, header.first(ColumnRole.DURATION)))
            : List.of();
    Set<Double> gaps =
        rows.stream().map(v -> v[2] - Math.abs(v[1] - v[0])).collect(Collectors.toSet());
    return rows.size() == data().count()
        && (gaps.equals(Set.of(0.0)) || gaps.equals(Set.of(1.0)))
        && rows.stream().mapToDouble(v -> v[2]).distinct().count() > 1;
  }

  /** A number with nothing or a unit beside it, which the id A1 is not. */
  private static boolean isQuantity(String text) {
    Numeral numeral = Numeral.of(text);
    return numeral != null
        && (!Character.isLetter(text.charAt(0)) || Currencies.currency(numeral.unit()) != null);
  }

  static boolean isTotal(TableRow row) {
    return row.filled().stream().limit(1).anyMatch(cell -> Ids.meansTotal(cell.strip()));
  }
}
