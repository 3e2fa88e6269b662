package dtctp.cli;

import static dtctp.schedules.ScheduleSamples.mspdi;
import static dtctp.schedules.ScheduleSamples.table;
import static dtctp.schedules.ScheduleSamples.task;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A command loses no file of the user's, and leaves no old one to pass for its answer. */
class EarlierOutputsTest extends PlanningFixture {
  @Test
  void convertKeepsEachTableThatItReplaces() throws IOException {
    Path table = write("options.csv", "first");
    assertTrue(ask("convert", CASE, "--out", table).err().contains("options.csv.bak"));
    assertFalse(ask("convert", CASE, "--out", table).err().contains("kept"));
    write("options.csv", "second");
    ask("convert", CASE, "--out", table);
    assertRefused(ask("convert", CASE, "--out", write("plan.pdf", "mine")), "not as pdf");
    assertEquals(
        Set.of("options.csv", "options.csv.bak", "options.csv.2.bak", "plan.pdf"), names(folder));
    assertEquals("first", Files.readString(folder.resolve("options.csv.bak")));
    assertEquals("second", Files.readString(folder.resolve("options.csv.2.bak")));
  }

  @Test
  void whatANewRunDoesNotReplaceIsMovedAside() throws IOException {
    Path out = folder.resolve("out");
    ask("solve", write("site.xml", mspdi("", task(1, "Dig", 4, ""))), "--out", out);
    Files.writeString(out.resolve("notes.txt"), "mine");
    assertTrue(
        ask("solve", CASE, "--out", out)
            .err()
            .contains("moved plan.xml and recovered.xml of an earlier run"));
    assertEquals(Set.of("plan.xml", "recovered.xml"), names(out.resolve("previous")));
    assertFalse(ask("solve", CASE, "--out", out).err().contains("moved"));

    assertEquals(3, ask("solve", CASE, "--deadline 1 --out", out).status());
    assertEquals(Set.of("result.json", "notes.txt", "previous"), names(out));
    assertTrue(Files.readString(out.resolve("result.json")).contains("\"infeasible\""));
    assertTrue(names(out.resolve("previous")).contains("plan.html"));

    ask("solve", CASE, "--out", out);
    assertRefused(ask("evaluate", CASE, "--modes 1 --out", out));
    assertEquals(Set.of("notes.txt", "previous"), names(out));

    ask("curve", CASE, "--from 104 --out", out);
    assertEquals(3, ask("curve", CASE, "--from 1 --to 2 --out", out).status());
    assertEquals(Set.of("notes.txt", "previous"), names(out));
  }

  @Test
  void anInputIsNeverMoved() throws IOException {
    ask("solve", write("site.xml", mspdi("", task(1, "Dig", 4, ""))), "--out", folder);
    Set<String> before = names(folder);
    assertRefused(ask("solve", folder.resolve("plan.xml"), "--out", folder), "an input file");
    assertEquals(before, names(folder));
  }

  private static Set<String> names(Path folder) {
    return Set.of(folder.toFile().list());
  }
}
