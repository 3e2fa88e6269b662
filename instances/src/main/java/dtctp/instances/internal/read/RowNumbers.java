package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Gives a table the numbers of its rows as ids, where it has no others for its links to mean. */
final class RowNumbers {
  private RowNumbers() {}

  /** The user says so by giving every column a role, and none that of the ids. */
  static boolean areIds(Header header, RowSample sample) {
    Predicate<Column> other = one -> one.isStated() && one.role() != ColumnRole.ACTIVITY;
    boolean stated = !header.has(ColumnRole.FROM_NODE) && sample.filled(header).allMatch(other);
    return (stated && !sample.all().isEmpty())
        || (header.has(ColumnRole.PREDECESSORS) && areCited(header, sample));
  }

  static Table addedTo(Table table) {
    int place = table.header().columns().size();
    Consumer<Predicate<TableRow>> rows =
        action -> {
          int[] count = {0};
          table.scan(
              row -> action.test(row.with(place, RowSample.isTotal(row) ? "" : "" + ++count[0])));
        };
    List<Column> columns = new ArrayList<>(table.header().columns());
    columns.add(Column.of(place, "row number", ColumnRole.ACTIVITY));
    Header header = new Header(table.header().above, table.header().row, columns);
    return new Table(header, table.format(), table.origin(), table.separator(), rows);
  }

  /**
   * Every link must be a row's number, and no column may hold those numbers. A link to the row just
   * above rules out counting from 0. One to row 1, an outline or a chain rules out counting the
   * header.
   */
  private static boolean areCited(Header header, RowSample sample) {
    List<TableRow> rows = sample.all();
    LinkLists lists =
        new LinkLists(IntStream.rangeClosed(0, rows.size()).mapToObj(k -> "" + k).toList());
    Column column = header.first(ColumnRole.PREDECESSORS);
    Set<String> cited = new HashSet<>();
    int above = 0;
    for (int k = 0; k < rows.size(); k++) {
      List<WrittenLink> links =
          rows.get(k).gives(column) ? lists.read(rows.get(k).cell(column), null) : List.of();
      if (links == null || rows.get(k).line() != rows.get(0).line() + k) {
        return false;
      }
      for (WrittenLink link : links) {
        int number = Integer.parseInt(link.id());
        if (number == k + 1 || (number == 0 && !rows.get(0).text(column).equals("0"))) {
          return false;
        }
        above += number == k && k > 0 ? 1 : 0;
        cited.add(link.id());
      }
    }
    if (above == 0) {
      return false;
    }
    boolean indented = !rows.get(0).cell(0).startsWith(" ") && rows.get(1).cell(0).startsWith(" ");
    return (above > 2 || cited.contains("1") || indented || header.has(ColumnRole.OUTLINE))
        && header.all(role -> !role.isNumeric() && !role.isOfNetwork()).stream()
            .noneMatch(other -> mayHold(other, cited, sample));
  }

  private static boolean mayHold(Column column, Set<String> cited, RowSample sample) {
    IdIndex ids = new IdIndex(sample.ids(column));
    long found = cited.stream().filter(id -> ids.loose(id) != null).count();
    return column.role() == ColumnRole.ACTIVITY
        ? found > 0 || sample.holdsNumbers(column) || sample.runs(column) < sample.all().size()
        : 2 * found > cited.size() && !column.speaksOf("side") && sample.identifies(column);
  }
}
