package dtctp.instances.reading;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** What a column holds. The names are those of {@code --columns}. */
public enum ColumnRole {
  ACTIVITY,
  NAME,
  PREDECESSORS,
  SUCCESSORS,
  /** The event at which an arrow starts, or both of its events, as in "1-2". */
  FROM_NODE,
  TO_NODE,
  /** What shows the summary rows: a level, a WBS code, a parent or a yes. */
  OUTLINE,
  /** A no here switches a task off. */
  ACTIVE,
  MODE,
  /** Pairs of a duration and a cost, in one cell. */
  MODES,
  DURATION,
  /** The optimistic estimate. */
  DURATION_LOW,
  /** The most likely one, where the duration is another, such as the mean. */
  DURATION_LIKELY,
  DURATION_HIGH,
  COST,
  /** What each time unit of the duration costs. */
  DAILY_COST,
  COST_LOW,
  COST_HIGH,
  DEVIATION,
  CRASH_DURATION,
  /** The most by which the duration can be cut. */
  REDUCTION,
  CRASH_COST,
  /** What each time unit of the crash duration costs. */
  CRASH_DAILY_COST,
  /** What crashing in full adds to the normal cost. */
  EXTRA_COST,
  /** What each time unit saved adds. */
  CRASH_RATE,
  START_AFTER,
  FINISH_BY,
  LAG,
  LINK_TYPE,
  IGNORE;

  public static Optional<ColumnRole> named(String name) {
    return Arrays.stream(values())
        .filter(role -> role.toString().equalsIgnoreCase(name.replace('_', '-')))
        .findFirst();
  }

  /** Whether the column holds the modes' durations or amounts of money. */
  public boolean isNumeric() {
    return isIn(MODES, CRASH_RATE);
  }

  /** Whether it holds links or dates. */
  public boolean isOfNetwork() {
    return isIn(PREDECESSORS, SUCCESSORS) || isIn(START_AFTER, LINK_TYPE);
  }

  public boolean isTime() {
    return isIn(DURATION, DURATION_HIGH) || isCrashTime() || isIn(START_AFTER, FINISH_BY);
  }

  public boolean isMoney() {
    return isNumeric() && !isTime();
  }

  public boolean isNormalCost() {
    return this == COST || this == DAILY_COST || this == MODES;
  }

  public boolean isCrashTime() {
    return this == CRASH_DURATION || this == REDUCTION;
  }

  public boolean isCrashCost() {
    return isIn(CRASH_COST, CRASH_RATE);
  }

  /** Whether it is an amount for each time unit. */
  public boolean isRate() {
    return this == DAILY_COST || this == CRASH_DAILY_COST || this == CRASH_RATE;
  }

  /** Whether it says how much a cost may vary. */
  public boolean isUncertainty() {
    return this == COST_LOW || this == COST_HIGH || this == DEVIATION;
  }

  private boolean isIn(ColumnRole first, ColumnRole last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
