package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Settles the roles that depend on the names of a header's other columns. */
final class RivalColumns {
  private final Map<ColumnRole, Integer> clearest = new EnumMap<>(ColumnRole.class);
  private final Set<ColumnRole> stated = EnumSet.noneOf(ColumnRole.class);
  private final boolean crashable;

  private RivalColumns(List<Column> columns) {
    columns.forEach(column -> clearest.merge(column.role(), vagueness(column), Math::min));
    columns.stream().filter(Column::isStated).forEach(column -> stated.add(family(column.role())));
    crashable = has(ColumnRole.CRASH_DURATION) || has(ColumnRole.REDUCTION);
  }

  static List<Column> settled(List<Column> named) {
    RivalColumns rivals = new RivalColumns(named);
    return named.stream()
        .map(column -> column.isStated() ? column : rivals.settled(column))
        .toList();
  }

  private Column settled(Column column) {
    return role(column) == column.role() ? column : column.as(role(column));
  }

  private ColumnRole role(Column column) {
    ColumnRole role = column.role();
    boolean outranked =
        vagueness(column) > clearest.getOrDefault(role, 0) || stated.contains(family(role));
    boolean vague = column.rank() > 0;
    // With nothing else for the crash to cost, "min cost" and "max cost" are the pair's ends.
    boolean pairsEnd =
        crashable && vague && !has(ColumnRole.CRASH_COST) && !has(ColumnRole.CRASH_RATE);
    ColumnRole usual = outranked ? ColumnRole.IGNORE : role;
    return switch (role) {
      case ACTIVITY, OUTLINE -> role;
      case IGNORE ->
          column.index() == 0 && column.name().isEmpty() && !has(ColumnRole.ACTIVITY)
              ? ColumnRole.ACTIVITY
              : role;
      // Beside the predecessors, a parent is a summary.
      case PREDECESSORS -> outranked && column.speaksOf("parent") ? ColumnRole.OUTLINE : usual;
      case COST_HIGH -> pairsEnd && !outranked ? ColumnRole.CRASH_COST : usual;
      case COST_LOW -> pairsEnd && !outranked && !has(ColumnRole.COST) ? ColumnRole.COST : usual;
      case DAILY_COST ->
          has(ColumnRole.COST) || !column.words().isTimed() ? ColumnRole.IGNORE : usual;
      case EXTRA_COST -> vague && !crashable && has(ColumnRole.COST) ? ColumnRole.IGNORE : usual;
      // "Cost per day" is the crash rate only beside a crash duration that has no other.
      case CRASH_RATE -> vague && (outranked || !crashable) ? dailyOrIgnored(column) : usual;
      // "Duration (min)" is in minutes if no other column is the normal duration.
      case CRASH_DURATION ->
          vague && column.words().unit() == DurationUnit.MINUTE && !has(ColumnRole.DURATION)
              ? ColumnRole.DURATION
              : usual;
      default -> usual;
    };
  }

  private static int vagueness(Column column) {
    return 2 * column.rank()
        + (column.role().isNumeric() && !column.isStated() ? column.words().handicap() : 0);
  }

  /** Of roles that say the same thing in different ways, the one that the user gave is used. */
  private static ColumnRole family(ColumnRole role) {
    return role.isCrashTime()
        ? ColumnRole.REDUCTION
        : role.isCrashCost() ? ColumnRole.CRASH_COST : role.isNormalCost() ? ColumnRole.COST : role;
  }

  private ColumnRole dailyOrIgnored(Column column) {
    boolean daily = column.rank() == Vocabulary.COST_PER_RANK && column.words().isTimed();
    return daily && !has(ColumnRole.COST) && !has(ColumnRole.DAILY_COST)
        ? ColumnRole.DAILY_COST
        : ColumnRole.IGNORE;
  }

  private boolean has(ColumnRole role) {
    return clearest.containsKey(role);
  }
}
