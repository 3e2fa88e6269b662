package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Records are beaten on a sample of the library's format. Its one project has four activities. Its
 * records at gamma 75% are the fastest modes and the nominal bound, and the others are optimal.
 */
class LibraryCommandTest {
  private static final Path SAMPLE = Path.of("src/test/resources/library-1");

  @TempDir Path temp;
  private Path library;
  private Path out;

  @BeforeEach
  void copySample() throws IOException {
    library = SampleFiles.copy(SAMPLE, temp);
    out = temp.resolve("out");
  }

  @Test
  void aBeatenRecordIsReportedThenMergedThenTheStandard() throws Exception {
    Cli campaign = campaign("solvers = 'exact'\nmodels = 'slack'");
    assertTrue(campaign.out().contains("of the library on 2 of 2 questions."), campaign.out());
    assertTrue(campaign.out().contains("New record: exact beats the best known answer of 4 q"));
    // The answer serves every model, and the bound serves the dearer ones.
    assertEquals(
        "hazir1 answer, hazir1 bound, hazir2 answer, hazir3 answer, hazir3 bound, slack answer, slack bound",
        newRecords("exact"));
    assertTrue(Files.readString(out.resolve("report.html")).contains("<h3>New records</h3>"));
    assertEquals(records(SAMPLE), records(library), "only merge changes the library");

    assertTrue(onSample("library", "merge", out).out().contains("Merged 7 records"));
    List<String> changed = new ArrayList<>(records(library));
    changed.removeAll(records(SAMPLE));
    assertEquals(4, changed.size());
    assertTrue(changed.stream().allMatch(record -> record.contains("\"gamma\":3,")));
    assertEquals(records(SAMPLE).size(), records(library).size());
    assertTrue(onSample("report", out).out().contains("No record is beaten."));
    assertTrue(onSample("library", "list").out().contains("6/9"));
  }

  /** The test holds the lock as another merge would, and changes a record before it lets go. */
  @Test
  void aMergeWaitsForAnotherAndKeepsItsRecords() throws Exception {
    campaign("solvers = 'exact'\nmodels = 'slack'");
    Path file = library.resolve("best-known.jsonl");
    FutureTask<Cli> merge = new FutureTask<>(() -> onSample("library", "merge", out));
    try (FileChannel lock =
        FileChannel.open(
            library.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      lock.lock();
      new Thread(merge).start();
      assertThrows(TimeoutException.class, () -> merge.get(4, TimeUnit.SECONDS));
      Files.writeString(
          file,
          Files.readString(file)
              .replaceAll("(\"nominal\".*\"bound_by\":\")", "$1the other merge "));
    }
    assertTrue(merge.get().out().contains("Merged 7 records"));
    assertTrue(Files.readString(file).contains("the other merge"));
  }

  @Test
  void aPlugInsAnswerIsARecordButItsBoundIsNot() throws Exception {
    campaign(
        "solvers = 'unruly'\nmodels = 'slack'\ngamma = '75%'\nsolver.unruly.vice = 'enumerate'");
    assertEquals("optimal", SampleFiles.rows(out.resolve("runs.csv")).get(0).get("status"));
    assertEquals("hazir1 answer, hazir2 answer, hazir3 answer, slack answer", newRecords("unruly"));
  }

  @Test
  void otherQuestionsNeverEnterTheLibrary() throws Exception {
    Cli campaign = campaign("solvers = 'exact'\nmodels = 'slack'\ntheta = 1");
    assertTrue(campaign.out().contains("on 0 of 2 questions; the others are not"), campaign.out());
    assertTrue(onSample("library", "merge", out).out().contains("unchanged"));
    assertEquals(records(SAMPLE), records(library));
  }

  @Test
  void aFalseAnswerInTheFolderStopsTheMerge() throws Exception {
    campaign("solvers = 'exact'\nmodels = 'slack'");
    Path known = out.resolve("best-known.jsonl");
    Files.writeString(known, Files.readString(known).replace("\"objective\":", "\"objective\":-"));
    Cli merge = onSample("library", "merge", out);
    assertEquals(2, merge.status());
    assertTrue(merge.err().contains("fails the checker"), merge.err());
    assertEquals(records(SAMPLE), records(library));
  }

  @Test
  void aChangedRecipeIsRefused() throws Exception {
    Path recipes = library.resolve("recipes.toml");
    Files.writeString(recipes, Files.readString(recipes).replace("seed = ", "seed = 9"));
    Cli export = onSample("library", "export", "--out", out);
    assertEquals(2, export.status());
    assertTrue(export.err().contains("not its pinned"), export.err());
  }

  @Test
  void aLoneHeuristicOnAnExportedFileIsJudgedAgainstTheBundledRecords() throws IOException {
    assertEquals(0, Cli.run("library", "export", "n60-1", "--out", temp).status());
    Map<String, String> question = SampleFiles.rows(temp.resolve("questions.csv")).get(1);
    Path spec =
        Files.writeString(
            temp.resolve("spec.toml"),
            "instances = 'projects/*.csv'\nsolvers = 'ga'\nwork_limit = 200\n"
                + "models = '%s'\ndeadline = %s\ngamma = %s\n"
                    .formatted(
                        question.get("model"), question.get("deadline"), question.get("gamma")));
    Cli campaign = Cli.run("campaign", "run", spec, "--out", out);
    assertTrue(campaign.out().contains("No record is beaten."), campaign.out() + campaign.err());
    Map<String, String> run = SampleFiles.rows(out.resolve("runs.csv")).get(0);
    assertEquals(question.get("best_known"), run.get("best_known"));
    assertEquals(question.get("best_bound"), run.get("best_bound"));
    assertTrue(Double.parseDouble(run.get("gap_to_optimum_pct")) > 0);
  }

  @Test
  void mistakesAreExplained() throws IOException {
    Path foreign = SampleFiles.copy(Path.of("src/test/resources/format-1/results"), temp);
    Map.of(
            List.of("list", "tiny"), "small, medium, large, training",
            List.of("list", "small@2"), "write small@1",
            List.of("merge", temp.toString()), "holds no campaign",
            List.of("merge", foreign.toString()), "no run on a library project")
        .forEach(
            (words, remedy) -> {
              Cli cli = Cli.run("library", words.get(0), words.get(1));
              assertEquals(2, cli.status(), cli.out());
              assertTrue(cli.err().contains(remedy), cli.err());
            });
  }

  private Cli campaign(String lines) throws Exception {
    String head = "instances = 'builtin:library/small'\nwork_limit = 500\n";
    Path spec = Files.writeString(temp.resolve("spec.toml"), head + lines);
    Cli cli = onSample("campaign", "run", spec, "--out", out);
    assertEquals(0, cli.status(), cli.err());
    assertFalse(cli.err().contains("warning"), cli.err());
    return cli;
  }

  private Cli onSample(Object... args) throws Exception {
    Path printed = temp.resolve("stdout");
    Path errors = temp.resolve("stderr");
    ProcessBuilder process = Cli.withPlugIn(Cli.process(List.of(), args), temp, UnrulySolver.class);
    process.environment().put("DTCTP_LIBRARY", library.toString());
    process.redirectOutput(printed.toFile()).redirectError(errors.toFile());
    return new Cli(process.start().waitFor(), Files.readString(printed), Files.readString(errors));
  }

  private String newRecords(String solver) throws IOException {
    return SampleFiles.rows(out.resolve("tables/records.csv")).stream()
        .filter(row -> row.get("solver").equals(solver))
        .map(row -> row.get("model") + " " + row.get("kind"))
        .collect(Collectors.joining(", "));
  }

  private static List<String> records(Path folder) throws IOException {
    return Files.readAllLines(folder.resolve("best-known.jsonl"));
  }
}
