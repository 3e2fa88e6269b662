package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.internal.table.TableRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Knows a copy of the plain file with calendars, which only that file's own reader can state. */
final class CalendarColumns {
  private static final List<String> NAMES = List.of("calendar", "milestone", "working_time");

  private CalendarColumns() {}

  /** As options it loses its calendars, since the project has them. As a project it is refused. */
  static Table without(Table table, boolean isNetwork) {
    Header header = table.header().copy();
    List<Column> own =
        header.columns().stream().filter(column -> NAMES.contains(name(column))).toList();
    Optional<Column> workingTime =
        own.stream().filter(column -> name(column).equals("working_time")).findFirst();
    if (own.size() < NAMES.size() || workingTime.isEmpty()) {
      return table;
    } else if (isNetwork) {
      throw new InputException(
          "has calendars, which only the plain file can state; save it as CSV with commas, whose first line is the header that convert wrote");
    }
    own.forEach(column -> header.set(column.unread()));
    Consumer<Predicate<TableRow>> rows =
        action ->
            table.scan(
                row -> row.gives(workingTime.get()) || action.test(withPlainLags(row, header)));
    return new Table(header, table.format(), table.origin(), table.separator(), rows);
  }

  private static String name(Column column) {
    return column.name().toLowerCase(Locale.ROOT).replace(' ', '_');
  }

  private static TableRow withPlainLags(TableRow row, Header header) {
    List<String> cells = new ArrayList<>(row.cells());
    for (Column column : header.links()) {
      if (row.gives(column)) {
        cells.set(
            column.index(),
            row.cell(column).replaceAll("((?:FS|SS|FF|SF)[-+][\\d.]+)@\\d+(?= |$)", "$1"));
      }
    }
    return new TableRow(row.line(), cells, row.typed(), row.groupLevel());
  }
}
