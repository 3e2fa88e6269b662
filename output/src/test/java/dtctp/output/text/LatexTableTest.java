package dtctp.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LatexTableTest {
  @Test
  void groupsSignsBoldAndUsersTextAreSet() {
    String latex =
        new TextTable("name", "gap", "time")
            .groups(List.of("", "a&b", "a&b"))
            .add("\\input{x}", -1.5, Cell.bold(2))
            .latex("5% off");

    assertEquals(
        """
        \\noindent\\begin{tabular}{@{}lrr@{}}
        \\toprule
        \\multicolumn{1}{@{}c@{}}{} & \\multicolumn{2}{@{}c@{}}{a\\&b} \\\\
        \\cmidrule(l){2-3}
        name & gap & time \\\\
        \\midrule
        \\ensuremath{\\backslash}input\\{x\\} & $-$1.5 & \\textbf{2} \\\\
        \\bottomrule
        \\end{tabular}\\par
        \\smallskip\\raggedright 5\\% off\\par
        \\endgroup\\dtctpend
        """,
        latex.substring(latex.indexOf("\\noindent")));
  }

  @Test
  void aLongTableComesInPiecesThatEachFitAPageAndRepeatTheHeading() {
    TextTable table = new TextTable("row");
    IntStream.rangeClosed(1, 100).forEach(table::add);

    List<String> bodies =
        Pattern.compile("(?s)row \\\\\\\\\\n\\\\midrule\\n(.*?)\\\\bottomrule")
            .matcher(table.latex(""))
            .results()
            .map(piece -> piece.group(1))
            .toList();

    assertEquals(
        List.of(41L, 41L, 18L), bodies.stream().map(body -> body.lines().count()).toList());
    assertTrue(bodies.get(1).startsWith("42 "));
  }

  @Test
  void aCharacterIsNoNarrowerThanTheFontSetsIt() {
    Map.of("i", 0.278, "0", 0.5, "m", 0.833, "W", 1.028, "A", 0.75, "é", 0.444)
        .forEach((text, ems) -> assertTrue(LatexText.width(Cell.of(text)) >= ems, text));
    assertEquals("-{}-", Escape.latex("--"));
  }
}
