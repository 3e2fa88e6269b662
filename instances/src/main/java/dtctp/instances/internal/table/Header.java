package dtctp.instances.internal.table;

import dtctp.instances.plain.PlainCsv;
import dtctp.instances.reading.ColumnRole;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row read as column names, each with the role that it has been given so far. */
public final class Header {

  private static final List<ColumnRole> NEEDED =
      List.of(ColumnRole.ACTIVITY, ColumnRole.PREDECESSORS, ColumnRole.DURATION, ColumnRole.COST);
  private static final Comparator<Column> CLEAREST =
      Comparator.comparingInt(Column::rank).thenComparingInt(column -> column.words().number());

  /** The row that holds the names, or their lower half. */
  public final TableRow row;

  /** The cells of the row above, which may be the other half, labels or a title. */
  public final List<String> above;

  private final Column[] columns;
  private final Map<ColumnRole, List<Column>> byRole = new EnumMap<>(ColumnRole.class);
  private List<Column> links = List.of();
  private List<Column> numeric = List.of();
  private List<Column> costs = List.of();

  public Header(List<String> above, TableRow row, List<Column> columns) {
    this.above = above;
    this.row = row;
    this.columns = columns.toArray(Column[]::new);
    index();
  }

  public Header copy() {
    return new Header(above, row, columns());
  }

  /**
   * Puts this column in the place of the one at its index. Lists given out before stay as they are.
   */
  public void set(Column column) {
    columns[column.index()] = column;
    index();
  }

  public void assign(Column column, ColumnRole role) {
    set(column.as(role));
  }

  /** Gives a role that the column's name does not, and says so. */
  public void guess(Column column, ColumnRole role, Consumer<String> warnings) {
    assign(column, role);
    warnings.accept(
        "the column %s was read as the %s; if that is wrong, give --columns"
            .formatted(column, role));
  }

  public int line() {
    return row.line();
  }

  public List<Column> columns() {
    return List.of(columns);
  }

  /** The columns in a role: the clearest first, then by their mode's number, then from the left. */
  public List<Column> all(ColumnRole role) {
    return byRole.getOrDefault(role, List.of());
  }

  /** The columns in any of some roles, from the left. */
  public List<Column> all(Predicate<ColumnRole> roles) {
    return Stream.of(columns).filter(column -> roles.test(column.role())).toList();
  }

  /** The columns in one role, and then those in another. */
  public List<Column> all(ColumnRole first, ColumnRole second) {
    return Stream.concat(all(first).stream(), all(second).stream()).toList();
  }

  /** The columns that are still {@linkplain Column#isOpen open} and pass a test. */
  public List<Column> open(Predicate<Column> test) {
    return Stream.of(columns).filter(Column::isOpen).filter(test).toList();
  }

  public boolean has(ColumnRole role) {
    return byRole.containsKey(role);
  }

  public boolean has(Predicate<ColumnRole> roles) {
    return byRole.keySet().stream().anyMatch(roles);
  }

  /** The clearest column in a role that the header has. */
  public Column first(ColumnRole role) {
    return all(role).get(0);
  }

  /** A row's cell in the clearest column of a role; empty if there is none. */
  public String cell(TableRow data, ColumnRole role) {
    return has(role) ? data.cell(first(role)) : "";
  }

  public List<Column> links() {
    return links;
  }

  public List<Column> numeric() {
    return numeric;
  }

  /** The columns of the modes' normal costs, as totals or as rates. */
  public List<Column> costs() {
    return costs;
  }

  /** Whether these are the names of the plain file, whose rows always mean just what they say. */
  public boolean isPlain() {
    return Stream.of(columns)
        .map(Column::name)
        .allMatch(name -> PlainCsv.COLUMNS.contains(name) || name.matches("cost_(low|high)"));
  }

  /** Whether a row is this header again, as at the top of each printed page. */
  public boolean isRepeatedBy(TableRow other) {
    return IntStream.range(0, row.cells().size())
        .allMatch(k -> other.cell(k).strip().equalsIgnoreCase(row.cell(k).strip()));
  }

  /** Which of ids, links, durations and costs it has no column for. */
  public List<ColumnRole> missing() {
    List<ColumnRole> missing = new ArrayList<>(NEEDED);
    missing.removeIf(
        role ->
            switch (role) {
              case PREDECESSORS -> !links.isEmpty() || has(ColumnRole.FROM_NODE);
              case COST -> has(ColumnRole::isNormalCost) || has(ColumnRole::isCrashCost);
              default -> has(role);
            });
    return missing;
  }

  boolean isWhole() {
    return missing().isEmpty();
  }

  /** How many of the four it has. */
  int neededKinds() {
    return NEEDED.size() - missing().size();
  }

  Stream<String> names() {
    return Stream.of(columns).map(Column::name).filter(name -> !name.isEmpty());
  }

  private void index() {
    byRole.clear();
    byRole.putAll(Stream.of(columns).sorted(CLEAREST).collect(Collectors.groupingBy(Column::role)));
    links = all(ColumnRole.PREDECESSORS, ColumnRole.SUCCESSORS);
    numeric = all(ColumnRole::isNumeric);
    costs = all(ColumnRole.COST, ColumnRole.DAILY_COST);
  }
}
