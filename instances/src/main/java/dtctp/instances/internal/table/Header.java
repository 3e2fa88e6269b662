package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.internal.Ids;
import dtctp.instances.internal.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row read as column names. It is the table's header if no needed column is missing. */
public final class Header {
  private final int line;
  private final List<String> cells;
  private final List<Column> columns;
  private final Map<ColumnRole, List<Column>> byRole = new EnumMap<>(ColumnRole.class);

  private Header(int line, List<String> cells, List<Column> named) {
    this.line = line;
    this.cells = cells;
    this.columns = new ArrayList<>(named);
    Map<ColumnRole, Integer> clearest = new EnumMap<>(ColumnRole.class);
    named.forEach(column -> clearest.merge(column.role(), column.rank(), Math::min));
    boolean crashable =
        clearest.containsKey(ColumnRole.CRASH_DURATION)
            || clearest.containsKey(ColumnRole.REDUCTION);
    for (Column column : named) {
      ColumnRole role = column.role();
      boolean outranked =
          role != ColumnRole.IGNORE && column.rank() > clearest.getOrDefault(role, 0);
      // "Cost per day" is a crash rate only beside a crash duration.
      boolean vague = role == ColumnRole.CRASH_RATE && column.rank() > 0 && !crashable;
      if (vague || (outranked && role != ColumnRole.ACTIVITY)) {
        columns.set(column.index(), column.as(ColumnRole.IGNORE, 0));
      } else if (crashable
          && column.rank() > 0
          && !clearest.containsKey(ColumnRole.CRASH_COST)
          && !clearest.containsKey(ColumnRole.CRASH_RATE)) {
        // With nothing else for the crash to cost, "min cost" and "max cost" are the pair's ends.
        if (role == ColumnRole.COST_HIGH) {
          columns.set(column.index(), column.as(ColumnRole.CRASH_COST, 0));
        } else if (role == ColumnRole.COST_LOW && !clearest.containsKey(ColumnRole.COST)) {
          columns.set(column.index(), column.as(ColumnRole.COST, 0));
        }
      }
    }
    if (!clearest.containsKey(ColumnRole.ACTIVITY)
        && !named.isEmpty()
        && named.get(0).name().isEmpty()) {
      columns.set(0, named.get(0).as(ColumnRole.ACTIVITY, 0));
    }
    columns.forEach(
        column -> byRole.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(column));
    byRole
        .values()
        .forEach(
            same ->
                same.sort(Comparator.comparingInt(Column::rank).thenComparingInt(Column::number)));
  }

  /** Reads a row as names, joined with the row above where that holds the other half of them. */
  static Header of(
      int line, List<String> above, List<String> cells, Map<String, ColumnRole> chosen) {
    List<Column> alone =
        IntStream.range(0, cells.size()).mapToObj(k -> Column.of(k, cells.get(k), chosen)).toList();
    Header single = new Header(line, cells, alone);
    if (above.stream().filter(cell -> !cell.isBlank()).count() < 2) {
      return single;
    }
    List<Column> joined = new ArrayList<>();
    String group = "";
    for (int k = 0; k < Math.max(above.size(), cells.size()); k++) {
      String upper = k < above.size() ? above.get(k) : "";
      String lower = k < cells.size() ? cells.get(k) : "";
      group = upper.isBlank() && !lower.isBlank() ? group : upper;
      Column both = Column.of(k, group.equals(lower) ? lower : group + " " + lower, chosen);
      joined.add(
          k < alone.size() && (both.role() == ColumnRole.IGNORE || alone.get(k).rank() < 0)
              ? alone.get(k)
              : both);
    }
    Header twoRows = new Header(line, cells, joined);
    boolean tellsMore =
        twoRows.has(ColumnRole.CRASH_DURATION) && !single.has(ColumnRole.CRASH_DURATION);
    // A row with an id of its own is data, however well it joins with the names above it.
    boolean data =
        twoRows.all(ColumnRole.ACTIVITY).stream()
            .map(Column::index)
            .anyMatch(
                k ->
                    k < cells.size()
                        && !cells.get(k).isBlank()
                        && alone.get(k).role() != ColumnRole.ACTIVITY);
    return twoRows.isComplete() && !data && (tellsMore || !single.isComplete()) ? twoRows : single;
  }

  /** The same header with this column in the place of the one at its index. */
  public Header with(Column column) {
    List<Column> changed = new ArrayList<>(columns);
    changed.set(column.index(), column);
    return new Header(line, cells, changed);
  }

  public int line() {
    return line;
  }

  public List<Column> columns() {
    return columns;
  }

  /** The columns in a role: the clearest first, then by their mode's number, then from the left. */
  public List<Column> all(ColumnRole role) {
    return byRole.getOrDefault(role, List.of());
  }

  public boolean has(ColumnRole role) {
    return byRole.containsKey(role);
  }

  public List<Column> links() {
    return Stream.concat(all(ColumnRole.PREDECESSORS).stream(), all(ColumnRole.SUCCESSORS).stream())
        .toList();
  }

  /** Whether a row is this header again, as at the top of each printed page. */
  public boolean isRepeatedBy(Row row) {
    return IntStream.range(0, cells.size())
        .allMatch(k -> row.cell(k).strip().equalsIgnoreCase(cells.get(k).strip()));
  }

  /** Whether a row has whole pairs of a duration and a cost where they belong, and nothing over. */
  boolean fits(Row row) {
    List<Column> durations = all(ColumnRole.DURATION);
    List<Column> costs = all(ColumnRole.COST);
    boolean any = false;
    for (int k = 0; k < Math.min(durations.size(), costs.size()); k++) {
      String duration = row.text(durations.get(k));
      boolean given = !Ids.meansNothing(duration);
      if (given == Ids.meansNothing(row.text(costs.get(k)))
          || (duration.contains(" ") && duration.matches("[\\d ]+"))) {
        return false;
      }
      any |= given;
    }
    return any
        && IntStream.range(columns.size(), row.cells().size()).allMatch(k -> row.cell(k).isBlank());
  }

  /** Whether this row splits the names above it, as "Normal" and "Crash" do under "Time". */
  boolean refines(Header above) {
    if (!isComplete()) {
      return false;
    }
    int id = above.all(ColumnRole.ACTIVITY).get(0).index();
    boolean noId =
        id >= cells.size()
            || cells.get(id).isBlank()
            || cells.get(id).equals(above.columns.get(id).name());
    return noId && timeColumns() > above.timeColumns();
  }

  private int timeColumns() {
    return all(ColumnRole.DURATION).size() + all(ColumnRole.CRASH_DURATION).size();
  }

  boolean lacksOnlyLinks() {
    return List.of(ColumnRole.PREDECESSORS).containsAll(missing());
  }

  boolean isComplete() {
    return missing().isEmpty();
  }

  /** How many of the four needed kinds of column there are. */
  int score() {
    return 4 - missing().size();
  }

  /** Why this row, the likeliest of a file, is not a header. */
  public InputException fault() {
    List<String> names =
        columns.stream()
            .limit(30)
            .map(Column::name)
            .filter(name -> !name.isEmpty())
            .map(Text::shown)
            .toList();
    ColumnRole first = missing().get(0);
    return new InputException(
        "the header has no column for %s among %s; add or rename one, or point to it with --columns %s=NAME"
            .formatted(
                String.join(" or ", missing().stream().map(ColumnRole::toString).toList()),
                String.join(", ", names),
                first));
  }

  private List<ColumnRole> missing() {
    return Stream.of(
            ColumnRole.ACTIVITY, ColumnRole.PREDECESSORS, ColumnRole.DURATION, ColumnRole.COST)
        .filter(
            role -> !has(role) && !(role == ColumnRole.PREDECESSORS && has(ColumnRole.SUCCESSORS)))
        .toList();
  }
}
