package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  private static final String PROJECT =
      """
      activity,predecessors,duration,cost,deviation
      dig,,4,1234567.891,10
      dig,,2,2000000,30
      pour,dig,3,50,5
      """;

  @TempDir Path folder;
  private Path project;

  @BeforeEach
  void writeProject() throws IOException {
    project = Files.writeString(folder.resolve("site.csv"), PROJECT);
  }

  @Test
  void theExtensionChoosesTheFormatAndNoDigitIsLost() throws IOException {
    Path out = folder.resolve("new/model.MPS");
    assertEquals(0, Cli.run("export", project, "--out", out).status());
    assertTrue(Files.readString(out).contains(" x_1_1 cost 1234567.891\n"));
    assertTrue(Cli.run("export", project).out().contains("cost: + 1234567.891 x_1_1"));
    assertTrue(Cli.run("export", project, "--format", "mps").out().endsWith("ENDATA\n"));
  }

  @Test
  void writesTheModelsThatNeedTrueTimes() {
    for (String model : new String[] {"hazir3", "slack"}) {
      Cli run = Cli.run("export", project, "--model", model, "--gamma", 1);
      assertTrue(run.out().contains("+ 30 y_1_2"), run.err() + run.out());
    }
  }

  @Test
  void refusesWithoutWriting() throws IOException {
    Path out = folder.resolve("model.lp");
    refused(3, "fastest makespan is 5", "export", project, "--deadline", 4, "--out", out);
    refused(2, "--format lp or mps", "export", project, "--out", folder.resolve("model.txt"));
    refused(2, "is the input file", "export", project, "--format", "lp", "--out", project);
    refused(2, "is a folder", "export", project, "--format", "lp", "--out", folder);
    assertFalse(Files.exists(out));
    assertEquals(PROJECT, Files.readString(project));
  }

  private static void refused(int status, String cause, Object... args) {
    Cli run = Cli.run(args);
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }
}
