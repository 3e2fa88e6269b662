package dtctp.output.text;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** Sets a table with booktabs, in pieces that each fit a page. */
final class LatexTable {
  private static final int ROWS_ON_A_PAGE = 36;

  /** LaTeX makes {@code \@nodocument} harmless once a document has begun. */
  private static final String OPENING =
      """
      % Compile this file alone, or \\input it into a document that loads booktabs.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\def\\dtctpend{}\\else
      \\documentclass{article}\\usepackage{booktabs}
      \\usepackage[paperwidth=36cm,paperheight=21cm,margin=15mm]{geometry}\\pagestyle{empty}
      \\begin{document}\\footnotesize\\parindent0pt\\def\\dtctpend{\\end{document}}\\fi
      """;

  private LatexTable() {}

  static String of(TextTable table, String note) {
    String alignment =
        IntStream.range(0, table.headings().size())
            .mapToObj(column -> table.isNumeric(column) ? "r" : "l")
            .collect(joining());
    String head =
        "\\begin{tabular}{" + alignment + "}\n\\toprule\n" + row(table.headings()) + "\\midrule\n";
    String foot = "\\bottomrule\n\\end{tabular}\n";
    StringBuilder text = new StringBuilder(OPENING).append(head);
    int count = 0;
    for (List<Cell> row : table.rows()) {
      if (count > 0 && count % ROWS_ON_A_PAGE == 0) {
        text.append(foot).append("\\par\\bigskip\n").append(head);
      }
      text.append(row(row));
      count++;
    }
    text.append(foot);
    if (!note.isEmpty()) {
      text.append("\\par\\smallskip{\\footnotesize ").append(Escape.latex(note)).append("\\par}\n");
    }
    return text.append("\\dtctpend\n").toString();
  }

  private static String row(List<Cell> cells) {
    return cells.stream().map(LatexTable::cell).collect(joining(" & ", "", " \\\\\n"));
  }

  private static String cell(Cell cell) {
    String text = Escape.latex(cell.text());
    if (cell.numeric()) {
      text = text.replace("-", "$-$");
    }
    return cell.bold() ? "\\textbf{" + text + "}" : text;
  }
}
