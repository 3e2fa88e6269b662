package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.List;

/** How a table holds an activity's modes. */
enum ModeLayout {
  LONG("a row for each mode"),
  WIDE("a row for each activity, with its modes side by side"),
  PAIRS("a row for each activity, with its modes as pairs of a duration and a cost"),
  CRASH("a row for each activity, with a mode at each step from normal to crash");

  final String description;

  ModeLayout(String description) {
    this.description = description;
  }

  /** Refuses a header whose columns do not make up one layout. */
  static ModeLayout of(Header header) {
    List<Column> durations = header.all(ColumnRole.DURATION);
    boolean crashTime = header.has(ColumnRole::isCrashTime);
    boolean priced =
        header.costs().size() > 1
            || (header.costs().isEmpty() && durations.stream().allMatch(Column::isStated));
    boolean wide = !crashTime && durations.size() > 1 && priced;
    if (crashTime != header.has(ColumnRole::isCrashCost)) {
      throw new InputException(
          crashTime
              ? "there is a crash duration but no crash cost; give a column the role crash-cost or crash-rate, or ignore this one"
              : "there is a crash cost but no clear crash duration; give a column the role crash-duration, or reduction if it holds the time saved");
    }
    for (Column column : header.all(ColumnRole.IGNORE)) {
      boolean unclear = !crashTime && column.isOpen() && column.speaksOf("crash");
      if (unclear && Text.key(column.name()).contains("crash")) {
        throw new InputException(
            "it is not clear what the column %s holds; give it a role with --columns, such as crash-duration, reduction or ignore"
                .formatted(column));
      }
    }
    if (header.has(ColumnRole.COST_LOW) != header.has(ColumnRole.COST_HIGH)) {
      throw new InputException(
          "the cost interval has only one end; give both cost_low and cost_high, or drop the column with --columns ignore=NAME");
    }
    boolean pairs = header.has(ColumnRole.MODES);
    if ((crashTime || pairs) && header.has(ColumnRole.COST_LOW)) {
      throw new InputException(
          "one cost interval cannot hold for all of an activity's modes; give a deviation column, or --columns ignore=NAME and --uncertainty");
    }
    for (ColumnRole role : ColumnRole.values()) {
      List<Column> columns = header.all(role);
      boolean single = columns.size() == 1;
      boolean forAll =
          single && role == ColumnRole.DEVIATION && columns.get(0).words().number() < 0;
      boolean ofOneMode = role.isNumeric() && role != ColumnRole.MODES && header.has(role);
      boolean even = !wide || columns.size() % durations.size() == 0;
      boolean summed = role.isMoney() && even && columns.stream().allMatch(Column::isStated);
      if (ofOneMode && !forAll && !summed && !(wide ? pairUp(columns, durations) : single)) {
        String sum = role.isMoney() ? ", or give the flag below to add them up" : "";
        throw new InputException(
            "the %s could be in %s; choose one for each mode%s".formatted(role, columns, sum));
      }
    }
    return pairs ? PAIRS : crashTime ? CRASH : wide ? WIDE : LONG;
  }

  /** Modes' columns have matching numbers or one name; "cost in $" and "cost in €" are no modes. */
  private static boolean pairUp(List<Column> columns, List<Column> durations) {
    if (columns.size() != durations.size()) {
      return false;
    }
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      int number = column.words().number();
      boolean repeats = k > 0 && number == columns.get(k - 1).words().number();
      boolean alike =
          k > 0 && Text.fold(column.name()).equals(Text.fold(columns.get(k - 1).name()));
      if (!column.isStated()
          && (number != durations.get(k).words().number() || (repeats && !alike))) {
        return false;
      }
    }
    return true;
  }
}
