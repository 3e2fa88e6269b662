package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.outline;
import static dtctp.instances.Samples.read;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dtctp.core.Activity;
import dtctp.core.Project;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkbookTest {
  private static final String HEADER = "Task|Predecessors|Duration|Cost\n";

  private static Project project(String rows) {
    return read(Xlsx.of(Xlsx.sheet(rows, ""))).project();
  }

  @Test
  void numbersAreWhatTheSheetShows() {
    Project project =
        project(
            """
            Shed

            Task|Predecessors|Duration|Cost|Deviation
            <s='1'><v>1</v>||#2|#0.30000000000000004|#0
            <s='2'><v>1.1000000000000001</v>|01|#1.125|<><f>D4*100</f><v>30</v>|<s='4'><v>0.1</v>
            """);
    assertEquals("[] 2:0.3 | [0] 1.125:30~3", outline(project));
    assertEquals(List.of("01", "1.10"), project.activities().stream().map(Activity::id).toList());
  }

  @Test
  void aHeaderMayTakeTwoRows() {
    assertEquals(
        "[] 3:10 2:15 1:20",
        outline(project("Task|After|Time||Cost\n||Normal|Crash|Normal|Crash\na||#3|#1|#10|#20")));
  }

  @Test
  void aMergedCellHoldsForEachOfItsRows() {
    String sheet =
        Xlsx.sheet(
            HEADER + "a||#1|#1\nb|a|#1|#1\nc||#1|#1\nd||#1|#1",
            "<mergeCells><mergeCell ref='B3:B4'/></mergeCells>");
    assertEquals("[] 1:1 | [0] 1:1 | [0] 1:1 | [] 1:1", outline(read(Xlsx.of(sheet)).project()));
  }

  @Test
  void datesErrorsAndUncalculatedFormulasAreNoNumbers() {
    assertRefused(
        () -> project(HEADER + "a||<s='3'><v>45000</v>|#1"), "sheet 'Plan 1', row 2", "date");
    assertRefused(() -> project(HEADER + "a|<t='e'><v>#REF!</v>|#1|#1"), "row 2", "#REF!");
    assertRefused(() -> project(HEADER + "a|<><f>A1</f>|#1|#1"), "row 2", "NEVER_CALCULATED");
  }

  @Test
  void theSheetIsFoundUnlessSeveralHoldAProject() {
    String notes = Xlsx.sheet("Notes|none", "");
    String first = Xlsx.sheet(HEADER + "a||#1|#1", "");
    byte[] two = Xlsx.of(notes, first, Xlsx.sheet(HEADER + "a||#2|#2", ""));
    assertEquals("[] 1:1", outline(read(Xlsx.of(notes, first)).project()));
    assertRefused(() -> read(two), "'Plan 2', 'Plan 3'", "--sheet");
    assertEquals("[] 2:2", outline(read(two, "sheet", "plan 3").project()));
    assertEquals("[] 1:1", outline(read(two, "sheet", "2").project()));
    assertRefused(() -> read(two, "sheet", "Costs"), "no sheet 'Costs'");
  }

  @Test
  void damageAndZipBombsAreRefused() {
    byte[] whole = Xlsx.of(Xlsx.sheet(HEADER + "a||#1|#1", ""));
    assertRefused(() -> read(Arrays.copyOf(whole, whole.length / 2)), "damaged");
    assertRefused(() -> read(Xlsx.zip(Map.of("content.xml", "<office/>"), 1)), "xlsx");
    assertRefused(
        () -> read(Xlsx.zip(Map.of("xl/sharedStrings.xml", " ".repeat(1 << 20)), 33)),
        "unpacks to more");
  }
}
