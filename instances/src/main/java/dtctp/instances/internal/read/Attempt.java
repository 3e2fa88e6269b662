package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.ReadSettings;
import dtctp.instances.reading.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** One reading of a table. The columns of its header get their final roles as it goes. */
record Attempt(
    Table table, Header header, RowSample sample, ReadSettings settings, Warnings warnings) {
  static Attempt of(Table table, ReadSettings settings, Warnings warnings) {
    return new Attempt(table, table.header().copy(), RowSample.of(table), settings, warnings);
  }

  /**
   * A campaign gives one flag to many files, so a column may be absent where another has its role.
   */
  void requireStatedColumns() {
    Set<String> known = new HashSet<>();
    header
        .columns()
        .forEach(
            column -> known.addAll(List.of(Text.fold(column.name()), "" + (column.index() + 1))));
    settings
        .columns()
        .forEach(
            (name, role) -> {
              String absent =
                  "--columns names the column %s, which the table lacks"
                      .formatted(Text.shown(name));
              if (!known.contains(name)
                  && role != ColumnRole.IGNORE
                  && header.all(role).stream().allMatch(Column::isStated)) {
                throw new InputException(
                    absent + "; correct the name, or give the column's number");
              } else if (!known.contains(name)) {
                warnings.accept(absent);
              }
            });
  }
}
