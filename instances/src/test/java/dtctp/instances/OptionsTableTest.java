package dtctp.instances;

import static dtctp.instances.Samples.assertRefused;
import static dtctp.instances.Samples.outline;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Mode;
import dtctp.instances.internal.read.OptionsTable;
import dtctp.instances.internal.read.Reading;
import dtctp.instances.outline.DateLimits;
import dtctp.instances.reading.DurationUnit;
import dtctp.instances.reading.ReadSettings;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OptionsTableTest {
  private static final Map<String, Mode> SCHEDULE =
      Map.of("A10", Mode.of(4, 0, 0), "A20", Mode.of(3, 0, 0));

  @TempDir private Path folder;

  private OptionsTable options(String text) throws IOException {
    return OptionsTable.read(
        Files.writeString(folder.resolve("options.csv"), text), ReadSettings.NONE, SCHEDULE);
  }

  @Test
  void modesLinksAndDatesAreMatchedById() throws IOException {
    OptionsTable table =
        options(
            "No,Kode,predecessors,Duration (days),cost,start_after\n1,a10,a20SS+1,4,10,3\n,a10,,3,15,\n2,A20,,,,");
    assertEquals(Set.of("A10"), table.rows().keySet());
    OptionsTable.Rows rows = table.rows().get("A10");
    assertEquals(List.of(Mode.of(4, 10, 0), Mode.of(3, 15, 0)), rows.modes());
    assertEquals("[A20SS+1]", rows.links().toString());
    assertEquals(BigDecimal.valueOf(3), rows.dates().startAfter());
    assertFalse(table.shape().addedCostOnly());
    assertEquals(DurationUnit.DAY, table.shape().unit());
    assertTrue(table.warnings().toString().contains("only when case"));
    assertRefused(() -> options("id,preds,duration,cost\nA10,zz,4,1"), "line 2", "'zz'");
  }

  @Test
  void otherNamesAndPlaceholdersLeaveTheNetworkAlone() throws IOException {
    for (String text :
        List.of(
            "id,Requires,Lead time,duration,cost\nA20,Second crane,10,2,5",
            "id,Before,After,duration,cost\nA20,3,2,2,5",
            "id,Prerequisite,duration,cost\nA20,None,2,5",
            "id,predecessors,duration,cost\nA10,n/a,n/a,n/a\nA20,-,2,5")) {
      assertEquals(
          Map.of(
              "A20",
              new OptionsTable.Rows(
                  "", List.of(Mode.of(2, 5, 0)), List.of(), DateLimits.NONE, Map.of())),
          options(text).rows(),
          text);
    }
  }

  @Test
  void theScheduleGivesANormalDurationThatTheTableLacks() throws IOException {
    OptionsTable table = options("Activity ID,Crash duration,Crash cost per day\nA10,2,50");
    assertEquals(
        List.of(Mode.of(4, 0, 0), Mode.of(3, 50, 0), Mode.of(2, 100, 0)),
        table.rows().get("A10").modes());
    assertTrue(table.shape().addedCostOnly());
  }

  @Test
  void anUnknownIdIsRefusedWithItsLine() {
    assertRefused(
        () -> options("id,duration,cost\nA10,4,1\nA30,2,1"), "options.csv, line 3", "'A30'");
  }

  @Test
  void aNetworkBesideOptionsNeedsNoCosts() {
    byte[] bytes = "id,preds,days\na,,2\nb,a,3".getBytes(StandardCharsets.UTF_8);
    assertEquals(
        "[] 2:0 | [0] 3:0",
        outline(
            Reading.of("site", bytes, ReadSettings.NONE.with("options", "options.csv")).project()));
    assertEquals(
        List.of(),
        Reading.of("site", bytes, ReadSettings.NONE.with("options", "options.csv")).warnings());
  }
}
