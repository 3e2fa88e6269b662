package dtctp.instances.internal.read;

import static java.util.stream.Collectors.joining;

import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.FileFault;
import dtctp.instances.reading.Text;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Explains a refusal by each column's role and first values, and by the flag for those roles. */
final class ColumnLegend {
  private static final int MOST_COLUMNS = 60;
  private static final int ROWS = 3;
  private static final Set<ColumnRole> ACROSS =
      Set.of(ColumnRole.PREDECESSORS, ColumnRole.DURATION, ColumnRole.COST);

  private ColumnLegend() {}

  /** The columns of a plain file are beyond doubt, so its faults stay as they are. */
  static FileFault explained(FileFault fault, Attempt attempt) {
    Header header = attempt.header();
    RowSample sample = attempt.sample();
    Stream<TableRow> top =
        Stream.concat(Stream.of(header.row), sample.all().stream().limit(MOST_COLUMNS));
    Stream<String> words = top.map(row -> row.cell(0)).filter(cell -> cell.matches("\\D{4,}"));
    Stream<ColumnRole> down = words.map(cell -> Column.of(0, cell, null).role()).distinct();
    if (header.isPlain() && header.missing().isEmpty()) {
      return fault;
    } else if (down.filter(ACROSS::contains).count() > 1) {
      return new FileFault(
          attempt.warnings().file,
          "has its activities in columns; transpose it, so that each has a row");
    }
    StringBuilder lines = new StringBuilder("\nThe columns were read like this:");
    Set<Column> filled = sample.filled(header).collect(Collectors.toSet());
    Stream<Column> columns =
        header.columns().stream().filter(one -> filled.contains(one) || !one.name().isEmpty());
    StringJoiner flag = new StringJoiner(",");
    for (Column column : columns.limit(MOST_COLUMNS).toList()) {
      String values =
          sample.data().limit(ROWS).map(row -> Text.shown(row.cell(column))).collect(joining(", "));
      lines.append(
          "\n%4s  %-24s  %-16s  %s"
              .formatted(column.index() + 1, Text.shown(column.name()), column.role(), values));
      flag.add(column.role() + "=" + (column.index() + 1));
    }
    String roles = Stream.of(ColumnRole.values()).map(String::valueOf).collect(joining(", "));
    return fault.followedBy(
        "%s\nTo set the roles, copy this flag and edit it:\n  --columns %s\nThe roles are %s."
            .formatted(lines, flag, roles));
  }
}
