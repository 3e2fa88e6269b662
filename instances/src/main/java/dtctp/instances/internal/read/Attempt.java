package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** One reading of a table. The columns of its header get their final roles as it goes. */
record Attempt(
    Table table, Header header, RowSample sample, ReadSettings settings, Warnings warnings) {
  static Attempt of(Table table, ReadSettings settings, Warnings warnings) {
    return new Attempt(table, table.header().copy(), RowSample.of(table), settings, warnings);
  }

  /** A campaign gives one flag to many files, so a column that it names may be absent. */
  void noteAbsentColumns() {
    Set<String> absent = new TreeSet<>(settings.columns().keySet());
    for (Column column : header.columns()) {
      absent.removeAll(List.of(Text.fold(column.name()), "" + (column.index() + 1)));
    }
    absent.forEach(
        name ->
            warnings.accept(
                "--columns names %s, which the table lacks".formatted(Text.shown(name))));
  }
}
