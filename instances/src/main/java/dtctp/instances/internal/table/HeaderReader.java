package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Ids;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads rows as headers. Names may stand in two rows, as "Normal" and "Crash" do under "Time".
 *
 * @param chosen the roles that the user gave
 */
record HeaderReader(Map<String, ColumnRole> chosen) {
  private static final int ROWS_TO_DATA = 4;
  private static final Pattern QUANTITY =
      Pattern.compile("\\p{Sc}? ?\\d[\\d., ]*(\\p{L}{0,6}|\\p{Sc})|[(\\[]+\\d+[,;].*");

  /** How like a header a row is, by these three in turn. A row of data has -1 kinds. */
  record Likeness(boolean overData, int neededKinds, int width) {
    static final Likeness NONE = new Likeness(false, -1, 1);
    static final Comparator<Likeness> ORDER =
        Comparator.comparing(Likeness::overData)
            .thenComparingInt(Likeness::neededKinds)
            .thenComparingInt(Likeness::width);
  }

  /** In any language, a header is a row of names without numbers, above a row that has some. */
  static Likeness likeness(Header header, Stream<TableRow> below) {
    int width = (int) header.names().count();
    int kinds = header.neededKinds();
    int cells = header.columns().size();
    Stream<TableRow> next = below.filter(row -> row.filled().size() > 1).limit(ROWS_TO_DATA);
    Stream<TableRow> asWide =
        next.filter(row -> 2 * row.filled().size() >= width || row.cells().size() == cells);
    boolean overData =
        header.isWhole() || asWide.anyMatch(row -> Text.hasDigit(row.cells().toString()));
    if (isData(header) || (kinds < 2 && (!overData || width < 3))) {
      return overData && width > 1 ? new Likeness(true, -1, cells) : Likeness.NONE;
    }
    return new Likeness(overData, kinds, width);
  }

  /**
   * Adds the roles that the user gave by number. They play no part in the search, so the numbers
   * stay those that a refusal showed. A row of data gives no names, and no row repeats it.
   */
  Header stated(Header found) {
    int first = found.row.cell(0).equals("1") ? 1 : 0;
    boolean headless =
        isData(found)
            && found.columns().stream().allMatch(this::mayBeCell)
            && !found.columns().stream()
                .allMatch(one -> one.name().equals("" + (one.index() + first)));
    List<Column> columns = new ArrayList<>();
    for (Column column : found.columns()) {
      Column named = column(column.index(), headless ? "" : column.name());
      ColumnRole given = chosen.get(Integer.toString(column.index() + 1));
      columns.add(given == null ? named : named.stated(given));
    }
    TableRow row = headless ? new TableRow(found.line() - 1, List.of("\0")) : found.row;
    return new Header(found.above, row, RivalColumns.settled(columns));
  }

  private boolean mayBeCell(Column column) {
    ColumnRole given = chosen.getOrDefault("" + (column.index() + 1), ColumnRole.IGNORE);
    return !given.isNumeric() || Text.hasDigit(column.name()) || Ids.meansNothing(column.name());
  }

  private static boolean isData(Header header) {
    return header.neededKinds() < 3
        && header.links().isEmpty()
        && header.names().anyMatch(HeaderReader::isQuantity);
  }

  private Column column(int index, String name) {
    return Column.of(
        index, name, name.strip().matches("\\d{1,3}") ? null : chosen.get(Text.fold(name)));
  }

  /** Reads a row as names, joined with the row above where that holds the other half of them. */
  Header read(List<String> above, TableRow row) {
    Header single = joined(List.of(), row);
    if (above.stream().filter(cell -> !cell.isBlank()).count() < 2) {
      return single;
    }
    Header both = joined(above, row);
    Predicate<Predicate<ColumnRole>> adds = roles -> both.has(roles) && !single.has(roles);
    boolean finer =
        adds.test(ColumnRole::isCrashTime)
            || (above.get(0).isBlank() && adds.test(ColumnRole::isRate));
    int gain = both.neededKinds() - single.neededKinds();
    // A row with an id of its own is data, however well it joins with the names above it.
    boolean data =
        !row.cell(0).isBlank() && row.cells().stream().anyMatch(HeaderReader::isQuantity);
    for (Column id : both.all(ColumnRole.ACTIVITY)) {
      data |= !row.cell(id).isBlank() && single.columns().get(id.index()).role() != id.role();
    }
    return !data && (gain > 0 || (gain == 0 && finer))
        ? both
        : new Header(above, row, single.columns());
  }

  /** A header joined with the row below it, if that splits its names or gives their units. */
  Header refined(Header upper, TableRow lower) {
    Header both = joined(upper.columns().stream().map(Column::name).toList(), lower);
    List<Integer> unexplained =
        both.open(column -> !lower.cell(column).isBlank()).stream().map(Column::index).toList();
    boolean units =
        continues(both, upper)
            && both.all(ColumnRole.IGNORE).size() <= upper.all(ColumnRole.IGNORE).size()
            && lower.cells().stream().noneMatch(HeaderReader::isQuantity)
            && upper.links().stream().noneMatch(link -> unexplained.contains(link.index()))
            && both.numeric().stream().anyMatch(column -> !lower.cell(column).isBlank());
    // Words in any language split a name that spans two columns.
    boolean spanned =
        lower.cells().stream().noneMatch(Text::hasDigit)
            && upper.numeric().stream()
                .anyMatch(
                    one ->
                        upper.row.cell(one.index() + 1).isBlank()
                            && lower.gives(one)
                            && !lower.cell(one.index() + 1).isBlank());
    return !lower.isBlank() && (units || spanned || splitsTimes(both, upper)) ? both : upper;
  }

  static boolean splitsTimes(Header lower, Header upper) {
    return continues(lower, upper)
        && lower.all(ColumnRole::isTime).size() > upper.all(ColumnRole::isTime).size();
  }

  /** Whether the lower header loses nothing, and its row has no id of its own. */
  private static boolean continues(Header lower, Header upper) {
    Column id =
        upper.has(ColumnRole.ACTIVITY) ? upper.first(ColumnRole.ACTIVITY) : upper.columns().get(0);
    return lower.neededKinds() >= upper.neededKinds()
        && (!lower.row.gives(id) || lower.row.cell(id).equals(id.name()));
  }

  private Header joined(List<String> above, TableRow row) {
    List<Column> columns = new ArrayList<>();
    Set<String> unlabelled = new HashSet<>();
    String group = "";
    for (int k = 0; k < Math.max(above.size(), row.cells().size()); k++) {
      String upper = k < above.size() ? above.get(k) : "";
      String lower = row.cell(k);
      group = upper.isBlank() && !lower.isBlank() ? group : upper;
      Column alone = column(k, lower);
      boolean single = group.isBlank() || group.equals(lower) || alone.isStated();
      Column both = single ? alone : column(k, group + " " + lower);
      boolean spoilt = both.role() == ColumnRole.IGNORE && alone.role() != ColumnRole.IGNORE;
      columns.add(spoilt ? alone : both);
      if (spoilt) {
        unlabelled.add(lower);
      }
    }
    // Where one pair loses an unknown label, the normal pair must not pass for the only one.
    columns.replaceAll(
        one ->
            one.speaksOf("normal") && unlabelled.contains(row.cell(one))
                ? column(one.index(), row.cell(one))
                : one);
    return new Header(above, row, RivalColumns.settled(columns));
  }

  private static boolean isQuantity(String cell) {
    return QUANTITY.matcher(Text.fold(cell)).matches();
  }
}
