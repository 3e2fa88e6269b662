package dtctp.instances.internal.table;

import dtctp.core.InputException;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.SizeLimits;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A row read as column names. Immutable. */
public final class Header {
  private static final int MOST_NAMES_LISTED = 30;
  private static final int ROWS_TO_DATA = 4;
  private static final Pattern QUANTITY =
      Pattern.compile("\\p{Sc}? ?\\d[\\d., ]*(\\p{L}{0,6}|\\p{Sc})");
  private static final Set<String> PLAIN_NAMES =
      Set.of(
          "activity",
          "name",
          "predecessors",
          "duration",
          "cost",
          "cost_low",
          "cost_high",
          "deviation",
          "start_after",
          "finish_by");

  private final int line;
  private final List<String> cells;
  private final List<Column> columns;
  private final List<Column> links;
  private final Map<ColumnRole, List<Column>> byRole = new EnumMap<>(ColumnRole.class);

  private Header(int line, List<String> cells, List<Column> columns) {
    this.line = line;
    this.cells = cells;
    this.columns = columns;
    columns.forEach(
        column -> byRole.computeIfAbsent(column.role(), role -> new ArrayList<>()).add(column));
    Comparator<Column> order =
        Comparator.comparingInt(Column::rank).thenComparingInt(column -> column.words().number());
    byRole.values().forEach(same -> same.sort(order));
    links =
        Stream.concat(all(ColumnRole.PREDECESSORS).stream(), all(ColumnRole.SUCCESSORS).stream())
            .toList();
  }

  /** Reads a row as names, joined with the row above where that holds the other half of them. */
  static Header of(
      int line, List<String> above, List<String> cells, Map<String, ColumnRole> chosen) {
    Header single = joined(line, List.of(), cells, chosen);
    if (above.stream().filter(cell -> !cell.isBlank()).count() < 2) {
      return single;
    }
    Header both = joined(line, above, cells, chosen);
    boolean tellsMore =
        both.score() > single.score()
            || (both.score() == single.score()
                && (both.adds(ColumnRole::isCrashTime, single)
                    || (above.get(0).isBlank() && both.adds(ColumnRole::isRate, single))));
    // A row with an id of its own is data, however well it joins with the names above it.
    boolean data =
        (!cells.isEmpty() && !cells.get(0).isBlank() && cells.stream().anyMatch(Header::isQuantity))
            || both.all(ColumnRole.ACTIVITY).stream()
                .map(Column::index)
                .anyMatch(
                    k ->
                        k < cells.size()
                            && !cells.get(k).isBlank()
                            && single.columns.get(k).role() != ColumnRole.ACTIVITY);
    return tellsMore && !data ? both : single;
  }

  private static Header joined(
      int line, List<String> above, List<String> cells, Map<String, ColumnRole> chosen) {
    List<Column> columns = new ArrayList<>();
    String group = "";
    for (int k = 0; k < Math.max(above.size(), cells.size()); k++) {
      String upper = k < above.size() ? above.get(k) : "";
      String lower = k < cells.size() ? cells.get(k) : "";
      group = upper.isBlank() && !lower.isBlank() ? group : upper;
      Column alone = Column.of(k, lower, chosen);
      Column both =
          group.isBlank() || group.equals(lower)
              ? alone
              : Column.of(k, group + " " + lower, chosen);
      boolean unknown = both.role() == ColumnRole.IGNORE;
      columns.add(
          alone.isStated() || (unknown && alone.role() != ColumnRole.IGNORE) ? alone : both);
    }
    return new Header(line, cells, RivalColumns.settled(columns));
  }

  /**
   * This header joined with the row below it, if that splits its names, as "Normal" and "Crash" do
   * under "Time", or gives their units.
   */
  Header refinedBy(int below, List<String> lower, Map<String, ColumnRole> chosen) {
    Header both = joined(below, columns.stream().map(Column::name).toList(), lower, chosen);
    boolean units =
        both.hasNoIdUnder(this)
            && both.score() >= score()
            && both.all(ColumnRole.IGNORE).size() <= all(ColumnRole.IGNORE).size()
            && lower.stream().noneMatch(Header::isQuantity)
            && links().stream()
                .allMatch(
                    link ->
                        both.cell(link.index()).isBlank()
                            || !both.columns.get(link.index()).isOpen())
            && both.all(ColumnRole::isNumeric).stream()
                .anyMatch(column -> !both.cell(column.index()).isBlank());
    return units || both.splitsTimesOf(this) ? both : this;
  }

  boolean splitsTimesOf(Header above) {
    return score() >= above.score()
        && hasNoIdUnder(above)
        && all(ColumnRole::isTime).size() > above.all(ColumnRole::isTime).size();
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

  /** The columns in any of some roles, from the left. */
  public List<Column> all(Predicate<ColumnRole> roles) {
    return columns.stream().filter(column -> roles.test(column.role())).toList();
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

  public List<Column> links() {
    return links;
  }

  /** Whether these are the names of the plain file, whose rows always mean just what they say. */
  public boolean isPlain() {
    return columns.stream().allMatch(column -> PLAIN_NAMES.contains(column.name()));
  }

  /** Whether a row is this header again, as at the top of each printed page. */
  public boolean isRepeatedBy(TableRow row) {
    return IntStream.range(0, cells.size())
        .allMatch(k -> row.cell(k).strip().equalsIgnoreCase(cells.get(k).strip()));
  }

  /** Says which needed columns the header lacks, and lists those that it has. */
  public InputException lacking(List<ColumnRole> missing) {
    return new InputException(
        "the header has no column for %s among %s; add or rename one, or point to it with --columns %s"
            .formatted(
                missing.stream().map(ColumnRole::toString).collect(Collectors.joining(" or ")),
                this,
                missing.stream().map(role -> role + "=NAME").collect(Collectors.joining(","))));
  }

  /** The names, as a message lists them. */
  @Override
  public String toString() {
    return names().limit(MOST_NAMES_LISTED).map(Text::shown).collect(Collectors.joining(", "));
  }

  /** Whether the names alone give all four needed kinds of column. */
  boolean isWhole() {
    return score() == 4;
  }

  /** How many of ids, links, durations and costs the names give. */
  int score() {
    return (has(ColumnRole.ACTIVITY) ? 1 : 0)
        + (links().isEmpty() && !has(ColumnRole.FROM_NODE) ? 0 : 1)
        + (has(ColumnRole.DURATION) ? 1 : 0)
        + (has(role -> role.isNormalCost() || role.isCrashCost()) ? 1 : 0);
  }

  /**
   * How like a header the row is, from 0 for not at all. In any language, a header is a row of
   * names without numbers, above a row about as wide that has some.
   */
  int merit(Stream<List<String>> below) {
    int width = (int) names().count();
    if (score() < 3 && (names().anyMatch(Header::isQuantity) || width < 2)) {
      return 0;
    }
    boolean overData =
        isWhole()
            || below
                .map(row -> row.stream().filter(cell -> !cell.isBlank()).toList())
                .filter(row -> row.size() > 1)
                .limit(ROWS_TO_DATA)
                .anyMatch(
                    row ->
                        2 * row.size() >= width
                            && row.stream()
                                .anyMatch(cell -> cell.chars().anyMatch(Character::isDigit)));
    return score() < 2 && (!overData || width < 3)
        ? 0
        : ((overData ? 5 : 0) + score()) * SizeLimits.COLUMNS
            + Math.min(width, SizeLimits.COLUMNS - 1);
  }

  private boolean adds(Predicate<ColumnRole> roles, Header other) {
    return has(roles) && !other.has(roles);
  }

  private Stream<String> names() {
    return columns.stream().map(Column::name).filter(name -> !name.isEmpty());
  }

  private String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  private boolean hasNoIdUnder(Header above) {
    int id = above.has(ColumnRole.ACTIVITY) ? above.first(ColumnRole.ACTIVITY).index() : 0;
    return Ids.meansNothing(Text.clean(cell(id))) || cell(id).equals(above.columns.get(id).name());
  }

  private static boolean isQuantity(String cell) {
    return QUANTITY.matcher(Text.fold(cell)).matches();
  }
}
