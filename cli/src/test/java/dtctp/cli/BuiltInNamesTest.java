package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BuiltInNamesTest extends PlanningFixture {
  @Test
  void everyCommandThatReadsAProjectTakesItsBuiltInName() {
    for (String command :
        List.of(
            "convert",
            "curve --from 100 --out " + folder,
            "export --out " + folder.resolve("model.lp"),
            "evaluate --modes 1,1,1,1,1,1,1",
            "simulate --modes 1,1,1,1,1,1,1",
            "solve --deadline 75")) {
      List<String> outputs = new ArrayList<>();
      for (Object project : List.of(CASE, "builtin:case-study")) {
        Cli run =
            Cli.run(Stream.concat(Stream.of(command.split(" ", -1)), Stream.of(project)).toArray());
        assertEquals(0, run.status(), run.err());
        outputs.add(run.out().replaceAll("(?m)^.*(seconds|\\d s\\b).*$", ""));
      }
      assertEquals(outputs.get(0), outputs.get(1), command);
    }
    assertTrue(Cli.run("inspect", "builtin:library/n20-1").out().contains("20"));
    assertRefused(Cli.run("solve", "builtin:library/small"), "stands for 18 projects");
    assertRefused(Cli.run("solve", "builtin:study"), "builtin:case-study");
  }

  @Test
  void simulateTakesModesAndRefusesThoseThatAreLateOrDoNotExist() {
    Cli given = ask("simulate", CASE, "--model hazir1 --gamma 7 --modes 1,1,1,1,1,1,1");
    String robust =
        ask("evaluate", CASE, "--model hazir1 --gamma 7 --modes 1,1,1,1,1,1,1")
            .out()
            .replaceFirst("(?s).*?objective +(\\S+).*", "$1");
    assertTrue(
        given.out().matches("(?s).*hazir1 +7 +feasible +\\S+ +" + robust + " +\\S+ +\\S+ +0.00 .*"),
        given.out());
    assertEquals(3, ask("simulate", CASE, "--deadline 65 --modes 3,3,3,3,3,3,3").status());
    assertRefused(ask("simulate", CASE, "--modes 1,1"), "2 modes were given");
  }
}
