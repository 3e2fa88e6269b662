package dtctp.instances.internal.read;

import dtctp.core.InputException;
import dtctp.instances.internal.table.Column;
import dtctp.instances.internal.table.Header;
import dtctp.instances.internal.table.TableRow;
import dtctp.instances.reading.ColumnRole;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes a row's links from its columns, and joins them with the columns of types and lags. */
final class LinkColumns {
  private static final Pattern SEPARATOR = Pattern.compile("[,;|/\n]");

  private static final Pattern BARE_NUMBER = Pattern.compile("\\d(?![\\d.]| ?[\\p{L}%])");

  private final Header header;
  private final List<Column> links;

  LinkColumns(Header header) {
    this.header = header;
    this.links = header.links();
  }

  /** The row's cells of links that are not empty. */
  List<Draft.LinkCell> cells(TableRow row, boolean further) {
    List<Draft.LinkCell> cells = new ArrayList<>(1);
    for (Column column : links) {
      String text = row.cell(column.index());
      if (!text.isBlank()) {
        String types = beside(column, ColumnRole.LINK_TYPE, row);
        cells.add(
            new Draft.LinkCell(
                row.line(), column, text, types, beside(column, ColumnRole.LAG, row), further));
      }
    }
    if (header.has(ColumnRole.LAG) && !Numbers.anyGiven(row, links)) {
      for (Column lag : header.all(ColumnRole.LAG)) {
        if (row.text(lag).matches(".*[1-9].*")) {
          throw new InputException(
              "the column %s holds %s, but the row has no link; clear it, or give the wait in a start_after column"
                  .formatted(lag, Text.shown(row.text(lag))));
        }
      }
    }
    return cells;
  }

  /** The links with the types and lags of a cell beside them: one for each, or one for all. */
  static List<WrittenLink> marked(List<WrittenLink> links, String cell) {
    if (cell.isBlank() || links.isEmpty()) {
      return links;
    }
    List<String> parts = List.of(cell);
    for (String[] cut :
        List.of(cell.split(";", -1), SEPARATOR.split(cell, -1), cell.strip().split(" +", -1))) {
      if (links.size() > 1
          && cut.length == links.size()
          && Stream.of(cut).allMatch(LinkColumns::isMarks)) {
        parts = List.of(cut);
        break;
      }
    }
    List<WrittenLink> marked = new ArrayList<>();
    for (WrittenLink link : links) {
      String part = parts.get(Math.min(marked.size(), parts.size() - 1));
      WrittenLink marks = LinkNotation.marks(link.id(), Text.clean(part));
      if (marks == null || (links.size() > 1 && part.contains(",") && parts.size() == 1)) {
        throw new InputException(
            "%s is no link type or lag for the %s links beside it; give FS, SS, FF or SF and a number, once or for each link, or drop the column with --columns ignore=NAME"
                .formatted(Text.shown(cell), links.size()));
      }
      marked.add(merged(link, marks));
    }
    return marked;
  }

  /** Whether a cell starts with a link type, as one in a column "Type" of tasks does not. */
  static boolean holdsType(String cell) {
    WrittenLink first = LinkNotation.marks("", Text.clean(SEPARATOR.split(cell, -1)[0]));
    return (first != null && first.type() != null) || cell.matches("(?is).*\\b(SS|FF|SF)\\b.*");
  }

  private static boolean isMarks(String text) {
    return LinkNotation.marks("", Text.clean(text)) != null;
  }

  private static WrittenLink merged(WrittenLink link, WrittenLink marks) {
    String digits = link.lag().replaceAll("[^-.1-9]", "");
    String others = marks.lag().replaceAll("[^-.1-9]", "");
    if ((link.type() != null && marks.type() != null && link.type() != marks.type())
        || (!digits.isEmpty() && !others.isEmpty() && !digits.equals(others))) {
      throw new InputException(
          "the link with %s has two different types or lags in this row; correct one of them"
              .formatted(Text.shown(link.id())));
    }
    return new WrittenLink(
        link.id(),
        link.type() != null ? link.type() : marks.type(),
        digits.isEmpty() ? marks.lag() : link.lag());
  }

  /**
   * Types and lags are the predecessors', unless their name or the lack of those says otherwise.
   */
  private String beside(Column link, ColumnRole role, TableRow row) {
    if (!header.has(role)) {
      return "";
    }
    boolean forward = link.role() == ColumnRole.SUCCESSORS;
    List<Column> marks =
        header.all(role).stream()
            .filter(
                column ->
                    forward == (column.speaksOf("later") || !header.has(ColumnRole.PREDECESSORS)))
            .toList();
    List<Column> lists = header.all(link.role());
    if (marks.size() > 1 && marks.size() != lists.size()) {
      throw new InputException(
          "the columns %s do not pair up with %s; drop some with --columns ignore=NAME"
              .formatted(marks, lists));
    }
    if (marks.isEmpty()) {
      return "";
    }
    Column column = marks.get(marks.size() == 1 ? 0 : lists.indexOf(link));
    Numeral stored = row.typed().containsKey(column.index()) ? Numeral.of(row, column) : null;
    DurationUnit shown = stored == null ? null : DurationUnit.named(stored.unit());
    DurationUnit unit = shown != null ? shown : column.words().unit();
    // The unit of the column, or of the cell's format, goes to each number that has none.
    String text = row.cell(column.index()).strip();
    return unit == null ? text : BARE_NUMBER.matcher(text).replaceAll("$0" + unit);
  }
}
