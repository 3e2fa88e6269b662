package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.Text;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.ColumnRole;
import dtctp.instances.internal.table.Header;
import java.util.List;

/** How a table holds an activity's modes. */
enum ModeLayout {
  LONG("a row for each mode"),
  WIDE("a row for each activity, with its modes side by side"),
  CRASH("a row for each activity, with a mode at each whole duration from normal to crash");

  final String description;

  ModeLayout(String description) {
    this.description = description;
  }

  /** Refuses a header whose columns do not make up one layout. */
  static ModeLayout of(Header header) {
    List<Column> durations = header.all(ColumnRole.DURATION);
    boolean crashTime = header.has(ColumnRole.CRASH_DURATION) || header.has(ColumnRole.REDUCTION);
    boolean crashCost =
        header.has(ColumnRole.CRASH_COST)
            || header.has(ColumnRole.EXTRA_COST)
            || header.has(ColumnRole.CRASH_RATE);
    boolean wide = !crashTime && durations.size() > 1 && header.all(ColumnRole.COST).size() > 1;
    if (crashTime != crashCost) {
      throw new InputException(
          crashTime
              ? "there is a crash duration but no crash cost; point to it with --columns crash-cost=NAME or crash-rate=NAME, or drop the column with ignore=NAME"
              : "there is a crash cost but no clear crash duration; point to it with --columns crash-duration=NAME, or with reduction=NAME if it holds the time saved");
    }
    for (Column column : header.all(ColumnRole.IGNORE)) {
      if (!crashTime && column.suspect() && Text.key(column.name()).contains("crash")) {
        throw new InputException(
            "it is not clear what the column %s holds; give it a role with --columns, such as crash-duration, reduction or ignore"
                .formatted(column));
      }
    }
    if (header.has(ColumnRole.COST_LOW) != header.has(ColumnRole.COST_HIGH)) {
      throw new InputException(
          "the cost interval has only one end; give both cost_low and cost_high, or drop the column with --columns ignore=NAME");
    }
    if (crashTime && header.has(ColumnRole.COST_LOW)) {
      throw new InputException(
          "one cost interval cannot hold from normal to crash; give a deviation column, or --columns ignore=NAME and --uncertainty");
    }
    for (ColumnRole role : ColumnRole.values()) {
      List<Column> columns = header.all(role);
      boolean forAll =
          columns.size() == 1 && role == ColumnRole.DEVIATION && columns.get(0).number() < 0;
      if (role.isNumeric()
          && !columns.isEmpty()
          && !forAll
          && !(wide ? pairUp(columns, durations) : columns.size() == 1)) {
        throw new InputException(
            "the %s could be in %s, beside the durations in %s; give each mode one of each, or choose with --columns %s=NAME"
                .formatted(role, columns, durations, role));
      }
    }
    return crashTime ? CRASH : wide ? WIDE : LONG;
  }

  /** Modes' columns have matching numbers or one name; "cost in $" and "cost in €" are no modes. */
  private static boolean pairUp(List<Column> columns, List<Column> durations) {
    if (columns.size() != durations.size()) {
      return false;
    }
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      boolean repeats = k > 0 && column.number() == columns.get(k - 1).number();
      boolean alike =
          k > 0 && Text.fold(column.name()).equals(Text.fold(columns.get(k - 1).name()));
      if (column.rank() >= 0
          && (column.number() != durations.get(k).number() || (repeats && !alike))) {
        return false;
      }
    }
    return true;
  }
}
