package dtctp.instances.internal.table;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a column holds. The names are those of {@code --columns}. */
public enum ColumnRole {
  ACTIVITY,
  NAME,
  PREDECESSORS,
  SUCCESSORS,
  MODE,
  DURATION,
  COST,
  COST_LOW,
  COST_HIGH,
  DEVIATION,
  CRASH_DURATION,
  /** The most by which the duration can be cut. */
  REDUCTION,
  CRASH_COST,
  /** What crashing in full adds to the normal cost. */
  EXTRA_COST,
  /** What each time unit saved adds. */
  CRASH_RATE,
  START_AFTER,
  FINISH_BY,
  LAG,
  LINK_TYPE,
  IGNORE;

  static Optional<ColumnRole> named(String name) {
    return Arrays.stream(values())
        .filter(role -> role.toString().equalsIgnoreCase(name.replace('_', '-')))
        .findFirst();
  }

  /** Whether the column holds a duration or an amount of money. */
  public boolean isNumeric() {
    return compareTo(DURATION) >= 0 && compareTo(CRASH_RATE) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
