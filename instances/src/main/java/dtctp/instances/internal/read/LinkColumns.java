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
record LinkColumns(Header header) {
  private static final Pattern SEPARATOR = Pattern.compile("[,;|/\n]");

  private static final Pattern BARE_NUMBER = Pattern.compile("\\d(?![\\d.]| ?[\\p{L}%])");

  /** The row's cells of links that are not empty. */
  List<Draft.LinkCell> cells(TableRow row, boolean further) {
    List<Draft.LinkCell> cells = new ArrayList<>(1);
    for (Column column : header.links()) {
      String text = row.cell(column);
      if (!text.isBlank()) {
        String types = beside(column, ColumnRole.LINK_TYPE, row);
        String lags = beside(column, ColumnRole.LAG, row);
        cells.add(new Draft.LinkCell(row.line(), column, text, types, lags, further));
      }
    }
    for (Column lag : header.all(ColumnRole.LAG)) {
      if (row.text(lag).matches(".*[1-9].*") && !row.givesAny(header.links())) {
        throw new InputException(
            "the column %s holds %s, but the row has no link; clear it, or give the wait in a start_after column"
                .formatted(lag, Text.shown(row.text(lag))));
      }
    }
    return cells;
  }

  /** The links with the types and lags of a cell beside them: one for each, or one for all. */
  static List<WrittenLink> marked(List<WrittenLink> links, String cell) {
    if (cell.isBlank() || links.isEmpty()) {
      return links;
    }
    List<String> parts = links.size() > 1 ? parts(cell, links.size()) : List.of(cell);
    List<WrittenLink> marked = new ArrayList<>();
    for (WrittenLink link : links) {
      String part = parts.get(Math.min(marked.size(), parts.size() - 1));
      WrittenLink marks = LinkNotation.marks(link.id(), part);
      if (marks == null || (links.size() > 1 && part.contains(",") && parts.size() == 1)) {
        throw new InputException(
            "%s is no link type or lag for the %s links beside it; give FS, SS, FF or SF and a number, once or for each link, or drop the column with --columns ignore=NAME"
                .formatted(Text.shown(cell), links.size()));
      }
      marked.add(link.with(marks));
    }
    return marked;
  }

  /** Whether a cell starts with a link type, as one in a column "Type" of tasks does not. */
  static boolean holdsType(String cell) {
    WrittenLink first = LinkNotation.marks("", SEPARATOR.split(cell, -1)[0]);
    return (first != null && first.type() != null) || cell.matches("(?is).*\\b(SS|FF|SF)\\b.*");
  }

  /** A cell cut into so many types or lags; the whole cell if no mark does that. */
  private static List<String> parts(String cell, int count) {
    for (String[] cut :
        List.of(cell.split(";", -1), SEPARATOR.split(cell, -1), cell.strip().split(" +", -1))) {
      if (cut.length == count
          && Stream.of(cut).allMatch(part -> LinkNotation.marks("", part) != null)) {
        return List.of(cut);
      }
    }
    return List.of(cell);
  }

  /**
   * Types and lags are the predecessors', unless their name or the lack of those says otherwise.
   */
  private String beside(Column link, ColumnRole role, TableRow row) {
    boolean forward = link.role() == ColumnRole.SUCCESSORS;
    List<Column> marks = new ArrayList<>(header.all(role));
    marks.removeIf(
        column -> forward != (column.speaksOf("later") || !header.has(ColumnRole.PREDECESSORS)));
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
    String text = row.cell(column).strip();
    return unit == null ? text : BARE_NUMBER.matcher(text).replaceAll("$0" + unit);
  }
}
