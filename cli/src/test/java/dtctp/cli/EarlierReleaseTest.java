package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.store.Provenance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/**
 * Each release wrote all of its sample but the spec and that spec's files. Only the page, the
 * figures and the Markdown and LaTeX tables were removed from its result folder. Never change a
 * sample.
 */
@ParameterizedClass
// Release 1.0.0 did not serve milp on slack, and had no tuned settings for it.
@CsvSource({"1.0.0, 24, 22, '[false, true]'", "1.1.0, 29, 29, [true]"})
class EarlierReleaseTest {
  private final String release;
  private final int runs;
  private final int served;
  private final String tunedMilps;
  private final Path sample;

  private Path copy;
  private Path results;

  EarlierReleaseTest(String release, int runs, int served, String tunedMilps) {
    this.release = release;
    this.runs = runs;
    this.served = served;
    this.tunedMilps = tunedMilps;
    sample = Path.of("src/test/resources/release-" + release);
  }

  @BeforeEach
  void copySample(@TempDir Path folder) throws IOException {
    copy = SampleFiles.copy(sample, folder);
    results = copy.resolve("results");
  }

  @Test
  void everyMemberOfItsApiIsStillListed() throws IOException {
    List<String> lost = new ArrayList<>(Files.readAllLines(sample.resolve("public-api.txt")));
    lost.removeAll(Files.readAllLines(Path.of("../docs/public-api.txt")));
    assertEquals(List.of(), lost);
  }

  @Test
  void everyCommandStillTakesItsFlags() throws IOException {
    CommandLine root = Main.commandLine("");
    for (String line : Files.readAllLines(sample.resolve("flags.txt"))) {
      CommandLine command = root;
      for (String word : line.split(" ", -1)) {
        if (word.startsWith("-")) {
          assertNotNull(command.getCommandSpec().findOption(word), word + " in " + line);
        } else {
          command = command.getSubcommands().get(word);
          assertNotNull(command, line);
        }
      }
    }
  }

  @Test
  void aJsonAnswerKeepsItsKeysAndValues() throws IOException {
    String flags = " --model slack --deadline 75 --gamma 3 --json";
    Cli solved = Cli.run((Object[]) ("solve ../examples/case-study.csv" + flags).split(" ", -1));
    JsonNode now = Json.MAPPER.readTree(solved.out());
    JsonNode then = Json.MAPPER.readTree(sample.resolve("answer.json").toFile());
    for (Map.Entry<String, JsonNode> field : then.properties()) {
      assertEquals(field.getValue().getNodeType(), now.path(field.getKey()).getNodeType());
      if (!Set.of("seconds", "trace").contains(field.getKey())) {
        assertEquals(field.getValue(), now.get(field.getKey()), field.getKey());
      }
    }
  }

  @Test
  void itsFolderGivesTheSameRunsAndKeepsEveryColumnInItsPlace() throws IOException {
    assertTrue(
        Cli.run("campaign", "status", results)
            .out()
            .startsWith(runs + " of " + runs + " runs finished"));
    Cli report = Cli.run("report", results);
    assertEquals(0, report.status(), report.err());
    assertTrue(report.out().contains("The runs are by release " + release), report.out());

    List<Map<String, String>> then = SampleFiles.rows(sample.resolve("results/runs.csv"));
    List<Map<String, String>> now = SampleFiles.rows(results.resolve("runs.csv"));
    assertEquals(then.size(), now.size());
    for (int row = 0; row < then.size(); row++) {
      for (Map.Entry<String, String> cell : then.get(row).entrySet()) {
        assertEquals(cell.getValue(), now.get(row).get(cell.getKey()), row + " " + cell.getKey());
      }
    }
    for (Path table : files(sample.resolve("results"), "(tables/)?[a-z]+\\.csv")) {
      String header = Files.readAllLines(sample.resolve("results").resolve(table)).get(0);
      assertTrue(Files.readString(results.resolve(table)).startsWith(header), table.toString());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void resumingKeepsItsRunsAndSaysThatReleasesAreMixed() throws IOException {
    Cli resumed = campaign();
    assertTrue(
        resumed
            .err()
            .contains("%s stored, 0 unsupported, %s to run".formatted(served, runs - served)),
        resumed.err());
    assertTrue(
        resumed.err().contains(served + " of the stored runs are by release " + release),
        resumed.err());
    assertEquals(
        served < runs,
        resumed.out().contains("mix runs by releases " + release + " and"),
        resumed.out());
    for (Path run : files(sample.resolve("results"), "store/runs/.*json")) {
      assertEquals(
          -1, Files.mismatch(sample.resolve("results").resolve(run), results.resolve(run)));
    }
    // The old runs of milp must not pass for runs with the settings that it has since gained.
    assertEquals(
        tunedMilps,
        SampleFiles.rows(results.resolve("tables/solvers.csv")).stream()
            .filter(row -> row.get("solver").equals("milp"))
            .map(row -> row.get("settings").contains("tuned"))
            .toList()
            .toString());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void renewingMakesItsRunsAgainAndLosesNone() throws IOException {
    Files.delete(copy.resolve("problem-slack.json"));
    Cli renewed = campaign("--renew");
    assertFalse(
        (renewed.out() + renewed.err()).contains(" " + release), renewed.out() + renewed.err());
    assertEquals(
        List.of(Provenance.VERSION),
        SampleFiles.rows(results.resolve("runs.csv")).stream()
            .map(row -> row.get("version"))
            .distinct()
            .toList());
    assertEquals(served, files(results, "store/set-aside/.*").size());
    assertEquals(
        Files.readString(sample.resolve("problem-slack.json")),
        Files.readString(copy.resolve("problem-slack.json")));
    assertTrue(campaign("--renew").err().contains(runs + " stored, 0 unsupported, 0 to run"));
  }

  private Cli campaign(String... options) {
    Stream<Object> words =
        Stream.of("campaign", "run", copy.resolve("spec.toml"), "--out", results);
    Cli cli = Cli.run(Stream.concat(words, Stream.of(options)).toArray());
    assertEquals(0, cli.status(), cli.err());
    return cli;
  }

  private static List<Path> files(Path folder, String pattern) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      List<Path> files =
          all.map(folder::relativize)
              .filter(file -> file.toString().replace('\\', '/').matches(pattern))
              .toList();
      assertFalse(files.isEmpty(), pattern);
      return files;
    }
  }
}
