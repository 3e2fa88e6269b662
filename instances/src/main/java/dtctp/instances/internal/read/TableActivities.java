package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.FileFault;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.ReadSettings;
import dtctp.instances.internal.table.Table;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Consumer;

/** A table's rows as activities that are not linked yet: what projects and options tables share. */
record TableActivities(
    Header header, ModeLayout layout, Column id, Numbers numbers, Map<String, Draft> drafts) {
  static TableActivities of(Table table, ReadSettings settings, Consumer<String> warnings) {
    Header header = table.header();
    ModeLayout layout;
    Column id;
    Numbers numbers;
    try {
      layout = ModeLayout.of(header);
      id = IdColumn.of(table);
      numbers = new Numbers(table, settings, warnings);
    } catch (InputException e) {
      throw FileFault.at(table.place(header.line()), e);
    }
    for (Column column : header.all(ColumnRole.ACTIVITY)) {
      if (!column.equals(id)
          && !header.has(ColumnRole.NAME)
          && (column.speaksOf("name") || column.rank() == 1)) {
        header = header.with(column.as(ColumnRole.NAME, 0));
      }
    }
    for (Column column : header.all(ColumnRole.LINK_TYPE)) {
      boolean[] typed = {false};
      table.forEachRow(row -> typed[0] |= LinkColumns.holdsType(row.cell(column.index())));
      header = typed[0] ? header : header.with(column.as(ColumnRole.IGNORE, 0));
    }
    header.columns().stream()
        .filter(Column::suspect)
        .forEach(
            column ->
                warnings.accept(
                    "the column %s is ignored; if it matters, give it a role with --columns"
                        .formatted(column)));
    if (settings.uncertainty().isPresent()
        && (header.has(ColumnRole.DEVIATION) || header.has(ColumnRole.COST_LOW))) {
      warnings.accept(
          "has its own cost intervals, so --uncertainty is not used; to replace them, add --columns ignore=NAME");
    }
    RowModes modes =
        new RowModes(
            header, layout, numbers, settings.uncertainty().orElse(BigDecimal.ZERO), warnings);
    Drafts drafts = new Drafts(header, layout, id, numbers, modes, warnings);
    table.forEachRow(drafts::add);
    return new TableActivities(header, layout, id, numbers, drafts.byId());
  }
}
