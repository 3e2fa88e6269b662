package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** One reading of a table. The columns of its header get their final roles as it goes. */
record Attempt(
    Table table, Header header, RowSample sample, ReadSettings settings, Warnings warnings) {
  static Attempt of(Table table, ReadSettings settings, Warnings warnings) {
    return new Attempt(table, table.header().copy(), RowSample.of(table), settings, warnings);
  }

  /** A campaign gives one flag to many files, so a column may be absent if another has its role. */
  void requireStatedColumns() {
    Map<String, ColumnRole> absent = new TreeMap<>(settings.columns());
    for (Column column : header.columns()) {
      absent.keySet().removeAll(List.of(Text.fold(column.name()), "" + (column.index() + 1)));
    }
    for (Map.Entry<String, ColumnRole> stated : absent.entrySet()) {
      String fault =
          "--columns names %s, which the table lacks".formatted(Text.shown(stated.getKey()));
      ColumnRole role = stated.getValue();
      if (role != ColumnRole.IGNORE && header.all(role).stream().allMatch(Column::isStated)) {
        throw new InputException(fault + "; correct the name, or give the column's number");
      }
      warnings.accept(fault);
    }
  }
}
