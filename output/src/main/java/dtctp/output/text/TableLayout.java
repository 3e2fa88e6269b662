package dtctp.output.text;

import dtctp.core.io.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits a table into a width. Headings and long texts wrap. Columns that still do not fit go into
 * further panels, each of which repeats the key columns and keeps a column group together.
 */
final class TableLayout {
  /** A cell of more lines loses its middle, so that any row fits a page. */
  private static final int MOST_LINES = 15;

  private static final int MOST_HEADING_LINES = 3;

  /** A title over some neighbouring columns; it has no lines over columns outside any group. */
  record Span(List<String> lines, int columns) {}

  /** Some columns of the table. A row is a list of lines, and a line has a cell for each column. */
  record Panel(
      List<Boolean> numeric,
      List<Double> widths,
      List<Span> spans,
      List<List<Cell>> heading,
      List<List<List<Cell>>> rows) {}

  /** A column needs {@code least}, and wraps none of its cells at {@code most}. */
  private record Extent(
      String group, Cell heading, List<Cell> cells, boolean numeric, double least, double most) {}

  private final ToDoubleFunction<Cell> width;
  private final double room;
  private final double gap;

  /** The room and the gap between columns are in the unit of the cells' widths. */
  TableLayout(ToDoubleFunction<Cell> width, double room, double gap) {
    this.width = width;
    this.room = room;
    this.gap = gap;
  }

  List<Panel> panels(TextTable table) {
    List<Extent> all =
        IntStream.range(0, table.headings.size())
            .mapToObj(
                c ->
                    extent(
                        table.groups().get(c),
                        table.headings.get(c),
                        table.rows().stream().map(row -> row.get(c)).toList()))
            .toList();
    if (needs(all) <= room) {
      return List.of(panel(all));
    }
    List<Extent> keys = all.subList(0, table.keys());
    List<Extent> rest = all.subList(table.keys(), all.size());
    if (needs(keys) > 0.6 * room - gap) {
      // Row numbers tie the panels together where the keys would fill them.
      List<Cell> numbers =
          IntStream.rangeClosed(1, table.rows().size()).mapToObj(Cell::of).toList();
      keys = List.of(extent("", Cell.of("row"), numbers));
      rest = all;
    }
    List<Panel> panels = new ArrayList<>();
    List<Extent> current = new ArrayList<>(keys);
    for (List<Extent> group : groups(rest)) {
      boolean whole = !group.get(0).group().isEmpty() && needs(keys) + gap + needs(group) <= room;
      for (List<Extent> part : whole ? List.of(group) : group.stream().map(List::of).toList()) {
        if (current.size() > keys.size() && needs(current) + gap + needs(part) > room) {
          panels.add(panel(current));
          current = new ArrayList<>(keys);
        }
        current.addAll(part);
      }
    }
    panels.add(panel(current));
    return panels;
  }

  /** Breaks a text at spaces, and within a word that is wider than a line. */
  List<String> wrapped(Cell cell, double line) {
    List<String> lines = new ArrayList<>();
    String rest = Phrases.line(cell.text());
    while (width(rest, cell) > line && rest.codePointCount(0, rest.length()) > 1) {
      int end = rest.offsetByCodePoints(0, 1);
      while (width(rest.substring(0, rest.offsetByCodePoints(end, 1)), cell) <= line) {
        end = rest.offsetByCodePoints(end, 1);
      }
      int space = rest.lastIndexOf(' ', end);
      int cut = space > 0 ? space : end;
      lines.add(rest.substring(0, cut));
      rest = rest.substring(cut).stripLeading();
    }
    lines.add(rest);
    if (lines.size() > MOST_LINES) {
      lines.subList(MOST_LINES / 2, lines.size() - MOST_LINES / 2).clear();
      lines.add(MOST_LINES / 2, "...");
    }
    return lines;
  }

  private Extent extent(String group, Cell heading, List<Cell> cells) {
    boolean numeric = cells.stream().allMatch(Cell::numeric);
    double word = longestWord(heading);
    double most = Math.max(word, cells.stream().mapToDouble(width).max().orElse(0));
    double least = most;
    if (!numeric) {
      double unbroken = cells.stream().mapToDouble(this::longestWord).max().orElse(0);
      least = Math.max(word, Math.min(room / 5, Math.max(unbroken, most / 2)));
    }
    return new Extent(group, heading, cells, numeric, Math.min(0.4 * room, least), most);
  }

  private double longestWord(Cell cell) {
    double longest = 0;
    for (String word : cell.text().split(" ", -1)) {
      longest = Math.max(longest, width(word, cell));
    }
    return longest;
  }

  private double needs(List<Extent> columns) {
    return columns.stream().mapToDouble(column -> column.least() + gap).sum() - gap;
  }

  private Panel panel(List<Extent> columns) {
    List<Double> widths = widths(columns);
    List<Span> spans = new ArrayList<>();
    int first = 0;
    for (List<Extent> group : groups(columns)) {
      double across =
          widths.subList(first, first + group.size()).stream().mapToDouble(w -> w + gap).sum();
      String title = group.get(0).group();
      spans.add(
          new Span(
              title.isEmpty() ? List.of() : wrapped(Cell.of(title), across - gap), group.size()));
      first += group.size();
    }
    return new Panel(
        columns.stream().map(Extent::numeric).toList(),
        widths,
        spans,
        lines(columns.stream().map(Extent::heading).toList(), widths, true),
        IntStream.range(0, columns.get(0).cells().size())
            .mapToObj(
                r -> lines(columns.stream().map(c -> c.cells().get(r)).toList(), widths, false))
            .toList());
  }

  /** Spare room goes in equal shares to the cells that wrap, then to making the headings lower. */
  private List<Double> widths(List<Extent> columns) {
    List<Double> widths = new ArrayList<>(columns.stream().map(Extent::least).toList());
    double spare = room - needs(columns);
    for (int round = 0; round <= columns.size(); round++) {
      int[] wanting =
          IntStream.range(0, columns.size())
              .filter(c -> widths.get(c) < columns.get(c).most())
              .toArray();
      double share = Math.max(0, spare) / Math.max(1, wanting.length);
      for (int c : wanting) {
        double wider = Math.min(columns.get(c).most(), widths.get(c) + share);
        spare -= wider - widths.set(c, wider);
      }
    }
    List<Double> best = widths;
    for (int lines = MOST_HEADING_LINES; lines > 0; lines--) {
      List<Double> wider = new ArrayList<>();
      for (int c = 0; c < columns.size(); c++) {
        wider.add(widthFor(columns.get(c).heading(), lines, widths.get(c)));
      }
      if (wider.stream().mapToDouble(w -> w + gap).sum() - gap <= room) {
        best = wider;
      }
    }
    return best;
  }

  /**
   * The least width from this one up, in steps of half a gap, that sets a heading in some lines.
   */
  private double widthFor(Cell heading, int lines, double from) {
    double line = from;
    while (line < room && wrapped(heading, line).size() > lines) {
      line += gap / 2;
    }
    return line;
  }

  private List<List<Cell>> lines(List<Cell> row, List<Double> widths, boolean atFoot) {
    List<List<String>> texts =
        IntStream.range(0, row.size()).mapToObj(c -> wrapped(row.get(c), widths.get(c))).toList();
    int height = texts.stream().mapToInt(List::size).max().orElse(0);
    List<List<Cell>> lines = new ArrayList<>();
    for (int line = 0; line < height; line++) {
      List<Cell> cells = new ArrayList<>();
      for (int c = 0; c < row.size(); c++) {
        List<String> own = texts.get(c);
        int index = atFoot ? line - height + own.size() : line;
        boolean has = index >= 0 && index < own.size();
        cells.add(
            has
                ? new Cell(own.get(index), row.get(c).numeric(), row.get(c).bold())
                : Cell.of(null));
      }
      lines.add(cells);
    }
    return lines;
  }

  private double width(String part, Cell of) {
    return width.applyAsDouble(new Cell(part, of.numeric(), of.bold()));
  }

  /** The runs of neighbouring columns with one group title. */
  private static List<List<Extent>> groups(List<Extent> columns) {
    List<List<Extent>> groups = new ArrayList<>();
    for (int c = 0; c < columns.size(); c++) {
      if (c == 0 || !columns.get(c).group().equals(columns.get(c - 1).group())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(columns.get(c));
    }
    return groups;
  }
}
