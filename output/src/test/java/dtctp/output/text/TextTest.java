package dtctp.output.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import dtctp.core.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TextTest {
  private final TextTable table =
      new TextTable("name", "value")
          .add("=1+1", -1.5)
          .add("<i>a|b_c", Cell.bold(1e7))
          .add("x,\ny", Double.NaN);

  @Test
  void csvDisarmsFormulasAndLeavesNumbers() {
    assertEquals("name,value\n'=1+1,-1.5\n<i>a|b_c,10000000\n\"x,\ny\",\n", table.csv());
  }

  @Test
  void markdownAndConsoleKeepARowOnALine() {
    assertEquals(
        """
        | name            |        value |
        | --------------- | -----------: |
        | =1+1            |         -1.5 |
        | &lt;i&gt;a\\|b_c | **10000000** |
        | x, y            |              |
        """,
        table.markdown());
    assertEquals(
        "name         value\n=1+1          -1.5\n<i>a|b_c  10000000\nx, y\n", table.console());
  }

  @Test
  void aWideTableIsSplitBetweenGroupsAndRepeatsItsKey() {
    TextTable wide =
        new TextTable("level", "mean gap", "time", "mean gap", "time")
            .groups(List.of("", "one", "one", "a rather long name", "a rather long name"))
            .add("low", 1.5, 2, 3.5, 4);
    assertEquals(
        """
               one
        level  mean gap  time
        low         1.5     2

               a rather long
               name
        level  mean gap  time
        low         3.5     4
        """,
        wide.console(26));
    assertTrue(wide.markdown().startsWith("| level | one: mean gap | one: time | a rather"));
  }

  @Test
  void latexSpellsWhatItCanAndNumbersTheRest() {
    assertEquals("Haz\\i{}r \\'{e}\\_5\\% {\\tiny[U+067E]}", Escape.latex("Hazır é_5% پ"));
  }

  @Test
  void aFileIsReplacedWholeAndAnOccupiedPathIsBadInput(@TempDir Path dir) throws IOException {
    Path file = dir.resolve("new/out.txt");
    OutputFile.write(file, "one");
    OutputFile.write(file, "two");
    for (Path occupied : List.of(dir.resolve("new"), file.resolve("below.txt"))) {
      InputException refusal =
          assertThrows(InputException.class, () -> OutputFile.write(occupied, ""));
      assertTrue(refusal.getMessage().contains("folder"), refusal.getMessage());
    }
    assertEquals("two", Files.readString(file));
    try (Stream<Path> left = Files.list(file.getParent())) {
      assertEquals(List.of(file), left.toList());
    }
  }

  @Test
  void keysThatWouldFillEachPartGiveWayToRowNumbers() {
    TextTable wide = new TextTable("a", "b", "c").keys(2).add(11111111, 22222222, 33333333);
    assertEquals(
        "row         a\n  1  11111111\n\nrow         b\n  1  22222222\n\nrow         c\n  1  33333333\n",
        wide.console(20));
  }

  @Test
  void columnsKeepEachHeadingAboveItsValues(@TempDir Path dir) throws IOException {
    Columns<Double> columns =
        new Columns<Double>()
            .add("exact", value -> value)
            .add("rounded", value -> Cell.fixed(value, 1))
            .add("none", value -> null);
    TextTable made = columns.table(List.of(0.25, Double.POSITIVE_INFINITY));
    Csv.write(dir.resolve("rows.csv"), made.rows().stream());

    assertEquals("exact,rounded,none\n0.25,0.3,\n,,\n", made.csv());
    assertEquals("0.25,0.3,\n,,\n", Files.readString(dir.resolve("rows.csv")));
    assertThrows(IllegalArgumentException.class, () -> made.add(1, 2));
    assertThrows(IllegalArgumentException.class, () -> made.groups(List.of("one")));
  }

  @Test
  void aPageFillsEachSlotOnceAndNeverReadsItsContentAsASlot() {
    PageTemplate page =
        new PageTemplate(TextTest.class, "page").fill("body", "{{style}}").fill("body", " $1");
    assertEquals(
        "<style>p{}\n</style><p>{{style}} $1</p><p></p><script>go();\n</script>\n", page.html());
  }
}
