package dtctp.instances.internal.table;

import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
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
      Pattern.compile("\\p{Sc}? ?\\d[\\d., ]*(\\p{L}{0,6}|\\p{Sc})");

  /** How like a header a row is, by these three in turn. */
  record Likeness(boolean overData, int neededKinds, int width) {
    static final Likeness NONE = new Likeness(false, 0, 0);
    static final Comparator<Likeness> ORDER =
        Comparator.comparing(Likeness::overData)
            .thenComparingInt(Likeness::neededKinds)
            .thenComparingInt(Likeness::width);
  }

  /** In any language, a header is a row of names without numbers, above a row that has some. */
  static Likeness likeness(Header header, Stream<TableRow> below) {
    int width = (int) header.names().count();
    int kinds = header.neededKinds();
    if (kinds < 3 && (header.names().anyMatch(HeaderReader::isQuantity) || width < 2)) {
      return Likeness.NONE;
    }
    Stream<List<String>> next =
        below.map(TableRow::filled).filter(row -> row.size() > 1).limit(ROWS_TO_DATA);
    boolean overData =
        header.isWhole()
            || next.anyMatch(row -> 2 * row.size() >= width && Text.hasDigit(String.join("", row)));
    return kinds < 2 && (!overData || width < 3)
        ? Likeness.NONE
        : new Likeness(overData, kinds, width);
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
    return !data && (gain > 0 || (gain == 0 && finer)) ? both : single;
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
    return units || splitsTimes(both, upper) ? both : upper;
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
    String group = "";
    for (int k = 0; k < Math.max(above.size(), row.cells().size()); k++) {
      String upper = k < above.size() ? above.get(k) : "";
      String lower = row.cell(k);
      group = upper.isBlank() && !lower.isBlank() ? group : upper;
      Column alone = Column.of(k, lower, chosen);
      boolean single = group.isBlank() || group.equals(lower) || alone.isStated();
      Column both = single ? alone : Column.of(k, group + " " + lower, chosen);
      boolean spoilt = both.role() == ColumnRole.IGNORE && alone.role() != ColumnRole.IGNORE;
      columns.add(spoilt ? alone : both);
    }
    return new Header(row, RivalColumns.settled(columns));
  }

  private static boolean isQuantity(String cell) {
    return QUANTITY.matcher(Text.fold(cell)).matches();
  }
}
