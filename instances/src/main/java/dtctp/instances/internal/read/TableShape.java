package dtctp.instances.internal.read;

import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.Table;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import org.jspecify.annotations.Nullable;

/**
 * How a table was understood.
 *
 * @param unit the unit that its durations are in after {@code --units}, if they name one
 */
public record TableShape(String format, String layout, Header header, @Nullable DurationUnit unit) {
  static TableShape of(Table table, RowModes rows) {
    return new TableShape(
        table.format(), rows.layout.description, rows.header, rows.numbers.units.named());
  }

  /** Whether there is no normal cost, so that the costs are only what shortening adds. */
  public boolean addedCostOnly() {
    return header.all(ColumnRole::isNormalCost).stream()
        .allMatch(column -> column.speaksOf("extra"));
  }
}
