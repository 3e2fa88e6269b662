package dtctp.output.text;

import dtctp.core.io.Phrases;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rows under headings, printed as CSV, Markdown, LaTeX or aligned text. */
public final class TextTable {
  public final List<Cell> headings;
  private final List<List<Cell>> rows = new ArrayList<>();
  private List<String> groups;
  private int keys = 1;

  public TextTable(List<String> headings) {
    this.headings = headings.stream().map(Cell::of).toList();
    this.groups = Collections.nCopies(headings.size(), "");
  }

  public TextTable(String... headings) {
    this(List.of(headings));
  }

  /** Gives each column a title that it shares with its neighbours, or an empty one. */
  public TextTable groups(List<String> titles) {
    if (titles.size() != headings.size()) {
      throw new IllegalArgumentException(
          "%s titles for %s headings".formatted(titles.size(), headings.size()));
    }
    groups = List.copyOf(titles);
    return this;
  }

  public List<String> groups() {
    return groups;
  }

  /**
   * Says how many leading columns name a row. They repeat in each part of a table that is split.
   */
  public TextTable keys(int columns) {
    keys = columns;
    return this;
  }

  int keys() {
    return keys;
  }

  /** Adds a row with a value for each heading; see {@link Cell#of}. */
  public TextTable add(@Nullable Object... values) {
    return addRow(Arrays.asList(values));
  }

  public TextTable addRow(List<? extends @Nullable Object> values) {
    if (values.size() != headings.size()) {
      throw new IllegalArgumentException(
          "%s values for %s headings".formatted(values.size(), headings.size()));
    }
    rows.add(values.stream().map(Cell::of).toList());
    return this;
  }

  public List<List<Cell>> rows() {
    return Collections.unmodifiableList(rows);
  }

  /** Whether the column holds nothing but numbers. */
  public boolean isNumeric(int column) {
    return rows.stream().allMatch(row -> row.get(column).numeric());
  }

  public String csv() {
    return Csv.of(withHeadings().stream());
  }

  /** The same without holding its text, which can be far larger than its cells. */
  public void writeCsv(Path file) {
    Csv.write(file, withHeadings().stream());
  }

  public String markdown() {
    List<List<String>> lines =
        aligned(
            c -> c.bold() ? "**" + Escape.markdown(c.text()) + "**" : Escape.markdown(c.text()));
    lines.add(
        1,
        IntStream.range(0, headings.size())
            .mapToObj(
                c ->
                    "-".repeat(Math.max(2, lines.get(0).get(c).length() - 1))
                        + (isNumeric(c) ? ":" : "-"))
            .toList());
    StringBuilder text = new StringBuilder();
    lines.forEach(line -> text.append("| ").append(String.join(" | ", line)).append(" |\n"));
    return text.toString();
  }

  /**
   * A booktabs file that fits an A4 article. It compiles alone, and also through {@code \input} in
   * a paper. The note, in plain text, goes under the table.
   */
  public String latex(String note) {
    return LatexTable.of(this, note);
  }

  public String console() {
    StringBuilder text = new StringBuilder();
    for (List<String> line : aligned(cell -> Phrases.line(cell.text()))) {
      text.append(String.join("  ", line).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** As {@link #console()}, wrapped and split so that no line is longer than this. */
  public String console(int columns) {
    return TerminalTable.of(this, columns);
  }

  private List<List<Cell>> withHeadings() {
    List<Cell> titled = new ArrayList<>(headings);
    for (int c = 0; c < titled.size(); c++) {
      if (!groups.get(c).isEmpty()) {
        titled.set(c, Cell.of(groups.get(c) + ": " + headings.get(c).text()));
      }
    }
    List<List<Cell>> all = new ArrayList<>(List.of(titled));
    all.addAll(rows);
    return all;
  }

  private List<List<String>> aligned(Function<Cell, String> print) {
    List<List<String>> lines = new ArrayList<>();
    withHeadings().forEach(row -> lines.add(new ArrayList<>(row.stream().map(print).toList())));
    for (int column = 0; column < headings.size(); column++) {
      int widest = 0;
      for (List<String> line : lines) {
        widest = Math.max(widest, width(line.get(column)));
      }
      boolean right = isNumeric(column);
      for (List<String> line : lines) {
        line.set(column, padded(line.get(column), widest, right));
      }
    }
    return lines;
  }

  static String padded(String text, int width, boolean right) {
    String padding = " ".repeat(Math.max(0, width - width(text)));
    return right ? padding + text : text + padding;
  }

  static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
