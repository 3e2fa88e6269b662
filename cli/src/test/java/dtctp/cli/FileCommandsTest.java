package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.instances.Generator;
import dtctp.instances.Projects;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
  private static final String PLAN =
      "Task;Notes;After;Days;Cost\nLay base;wet;;2;1.250\nRoof;;Lay base;1;300\n";

  @TempDir private Path folder;

  @Test
  void convertWritesThePlainFileOnceTheAmbiguityIsSettled() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), PLAN);
    Cli refused = Cli.run("convert", file);
    assertEquals(2, refused.status());
    assertTrue(
        refused.err().contains("line 2") && refused.err().contains("--decimal"), refused.err());
    assertEquals(
        "activity,predecessors,duration,cost,deviation\nLay base,,2,1250,125\nRoof,\"\"\"Lay base\"\"\",1,300,30\n",
        Cli.run("convert", file, "--decimal", "comma", "--uncertainty", "10%").out());
  }

  @Test
  void convertNeverOverwritesItsInput() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.txt"), PLAN);
    assertEquals(
        2,
        Cli.run("convert", file, "--decimal", ",", "--out", folder.resolve("./plan.txt")).status());
    assertEquals(PLAN, Files.readString(file));
  }

  @Test
  void inspectShowsColumnsMeasuresAndRanges() throws IOException {
    Path file =
        Files.writeString(folder.resolve("plan.txt"), PLAN + "Roof;;;4;350\nFence;;;9;50\n");
    String out = Cli.run("inspect", file, "--decimal", "comma").out().replaceAll(" +", " ");
    for (String part :
        List.of(
            "'Notes': ignored",
            "'After': predecessors",
            "depth 2",
            "width 2",
            "order strength 0.333",
            "makespan 9 to 9",
            "cost 1600 to 1650",
            "activity 'Roof': mode 1")) {
      assertTrue(out.contains(part), out);
    }
  }

  @Test
  void generatePassesItsFlagsOn() {
    Path file = folder.resolve("made.csv");
    assertEquals(
        0,
        Cli.run("generate", "--activities", 20, "--seed", 4, "--shape", "convex", "--out", file)
            .status());
    assertEquals(Generator.of(20).seed(4).with("shape", "convex").generate(), Projects.read(file));
    assertEquals(
        2, Cli.run("generate", "--activities", 20, "--shape", "round", "--out", file).status());
  }

  @Test
  void generateSaysThatResourcesAreIgnored() throws IOException {
    Path network = Files.writeString(folder.resolve("net.rcp"), "2 1\n5\n3 1 1 2\n4 2 0\n");
    Cli run = Cli.run("generate", "--network", network, "--out", folder.resolve("made.csv"));
    assertTrue(run.err().contains("resources") && run.err().contains("ignored"), run.err());
    assertEquals(7, Projects.read(folder.resolve("made.csv")).fastestMakespan().intValueExact());
    assertEquals(2, Cli.run("generate", "--network", network, "--out", network).status());
  }
}
