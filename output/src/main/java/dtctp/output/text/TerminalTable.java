package dtctp.output.text;

import static dtctp.output.text.TextTable.padded;
import static java.util.stream.Collectors.joining;

import dtctp.output.text.TableLayout.Panel;
import dtctp.output.text.TableLayout.Span;
import java.util.List;

/** Prints a table within 80 columns if it fits there whole, and otherwise within a given width. */
final class TerminalTable {
  private static final int GAP = 2;
  private static final int USUAL_COLUMNS = 80;

  private TerminalTable() {}

  static String of(TextTable table, int columns) {
    List<Panel> panels = panels(table, Math.min(USUAL_COLUMNS, columns));
    if (panels.size() > 1) {
      panels = panels(table, columns);
    }
    return panels.stream().map(TerminalTable::panel).collect(joining("\n"));
  }

  private static List<Panel> panels(TextTable table, int columns) {
    return new TableLayout(cell -> TextTable.width(cell.text()), columns, GAP).panels(table);
  }

  private static String panel(Panel panel) {
    int[] widths = panel.widths().stream().mapToInt(Double::intValue).toArray();
    StringBuilder text = new StringBuilder();
    int titles = panel.spans().stream().mapToInt(span -> span.lines().size()).max().orElse(0);
    for (int line = 0; line < titles; line++) {
      StringBuilder printed = new StringBuilder();
      int column = 0;
      for (Span span : panel.spans()) {
        int across = 0;
        for (int i = 0; i < span.columns(); i++) {
          across += widths[column++] + GAP;
        }
        printed.append(
            padded(line < span.lines().size() ? span.lines().get(line) : "", across, false));
      }
      text.append(printed.toString().stripTrailing()).append('\n');
    }
    append(panel.heading(), panel, widths, text);
    panel.rows().forEach(row -> append(row, panel, widths, text));
    return text.toString();
  }

  private static void append(
      List<List<Cell>> lines, Panel panel, int[] widths, StringBuilder text) {
    for (List<Cell> line : lines) {
      StringBuilder printed = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        printed.append(padded(line.get(c).text(), widths[c], panel.numeric().get(c)));
        printed.append(" ".repeat(GAP));
      }
      text.append(printed.toString().stripTrailing()).append('\n');
    }
  }
}
