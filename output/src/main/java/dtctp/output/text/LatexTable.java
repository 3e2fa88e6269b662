package dtctp.output.text;

import static java.util.stream.Collectors.joining;

import dtctp.output.text.TableLayout.Panel;
import dtctp.output.text.TableLayout.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sets a table with booktabs, in pieces that each fit a page of an A4 article. */
final class LatexTable {
  /**
   * In ems of {@code \footnotesize}, a line of the article class holds 38.9 at any of its sizes.
   */
  private static final double LINE = 38.5;

  private static final double COLUMN_GAP = 0.8;
  private static final int LINES_ON_A_PAGE = 42;
  private static final TableLayout LAYOUT = new TableLayout(LatexText::width, LINE, COLUMN_GAP);

  /** LaTeX makes {@code \@nodocument} harmless once a document has begun. */
  private static final String OPENING =
      """
      %% Compile this file alone, or \\input it into a document that loads booktabs.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\dtctpend{}\\else
      \\documentclass[a4paper]{article}\\usepackage{booktabs}\\pagestyle{empty}
      \\begin{document}\\def\\dtctpend{\\end{document}}\\fi
      \\par\\begingroup\\footnotesize\\frenchspacing\\setlength{\\tabcolsep}{%sem}
      """
          .formatted(COLUMN_GAP / 2);

  private LatexTable() {}

  static String of(TextTable table, String note) {
    List<String> pieces = new ArrayList<>();
    LAYOUT.panels(table).forEach(panel -> addPieces(panel, pieces));
    return OPENING + String.join("\\medskip\n", pieces) + note(note) + "\\endgroup\\dtctpend\n";
  }

  private static void addPieces(Panel panel, List<String> pieces) {
    int titles = panel.spans().stream().mapToInt(span -> span.lines().size()).max().orElse(0);
    String head =
        panel.numeric().stream()
                .map(numeric -> numeric ? "r" : "l")
                .collect(joining("", "\\noindent\\begin{tabular}{@{}", "@{}}\n\\toprule\n"))
            + groupTitles(panel.spans(), titles)
            + lines(panel.heading())
            + "\\midrule\n";
    String foot = "\\bottomrule\n\\end{tabular}\\par\n";
    StringBuilder body = new StringBuilder();
    int used = 0;
    for (List<List<Cell>> row : panel.rows()) {
      if (used > 0 && titles + panel.heading().size() + used + row.size() > LINES_ON_A_PAGE) {
        pieces.add(head + body + foot);
        body.setLength(0);
        used = 0;
      }
      body.append(lines(row));
      used += row.size();
    }
    pieces.add(head + body + foot);
  }

  private static String groupTitles(List<Span> spans, int height) {
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < height; line++) {
      List<String> cells = new ArrayList<>();
      for (Span span : spans) {
        int index = line - height + span.lines().size();
        cells.add(
            "\\multicolumn{%s}{@{}c@{}}{%s}"
                .formatted(span.columns(), index < 0 ? "" : Escape.latex(span.lines().get(index))));
      }
      text.append(String.join(" & ", cells)).append(" \\\\\n");
    }
    int last = 0;
    for (Span span : spans) {
      last += span.columns();
      if (!span.lines().isEmpty()) {
        text.append("\\cmidrule(l){%s-%s}\n".formatted(last - span.columns() + 1, last));
      }
    }
    return text.toString();
  }

  private static String note(String note) {
    return note.isEmpty()
        ? ""
        : Arrays.stream(note.split(" ", -1))
            .map(
                word ->
                    LAYOUT.wrapped(Cell.of(word), LINE / 2).stream()
                        .map(Escape::latex)
                        .collect(joining("\\allowbreak{}")))
            .collect(joining(" ", "\\smallskip\\raggedright ", "\\par\n"));
  }

  private static String lines(List<List<Cell>> lines) {
    return lines.stream()
        .map(line -> line.stream().map(LatexTable::cell).collect(joining(" & ", "", " \\\\\n")))
        .collect(joining());
  }

  private static String cell(Cell cell) {
    String text = Escape.latex(cell.text());
    if (cell.numeric()) {
      text = text.replace("-", "$-$");
    }
    return cell.bold() ? "\\textbf{" + text + "}" : text;
  }
}
