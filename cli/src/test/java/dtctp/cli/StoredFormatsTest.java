package dtctp.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.spec.CampaignSpec;
import dtctp.campaigns.store.Provenance;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.core.Checker;
import dtctp.core.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a release stored must open in every later one. Never change these samples; add new ones. */
class StoredFormatsTest {
  private static final Path SAMPLE = Path.of("src/test/resources/format-1");

  @Test
  void aProjectAndASpecOfFormatOneAreUnderstood() {
    Cli solved =
        Cli.run(
            "solve",
            SAMPLE.resolve("site.csv"),
            "--model",
            "slack",
            "--deadline",
            9,
            "--gamma",
            1,
            "--json");
    assertTrue(solved.out().contains("\"objective\":4001,"), solved.out());
    Cli planned = Cli.run("campaign", "run", SAMPLE.resolve("spec.toml"), "--dry-run");
    assertTrue(planned.out().startsWith("4 runs"), planned.out() + planned.err());
  }

  @Test
  void aResultFolderOfFormatOneOpensWhole(@TempDir Path folder) throws IOException {
    Path stored = SAMPLE.resolve("results");
    Path copy = SampleFiles.copy(stored, folder);
    assertTrue(Cli.run("campaign", "status", copy).out().startsWith("4 of 4 runs finished"));
    Cli report = Cli.run("report", copy, "--best-known", stored.resolve("best-known.jsonl"));
    assertEquals(0, report.status(), report.err());
    List<String> runs = Files.readAllLines(copy.resolve("runs.csv"));
    assertEquals(5, runs.size());
    assertTrue(
        runs.stream().anyMatch(run -> run.matches("site,3,slack,.*,exact,.*,optimal,4001,.*")),
        runs::toString);
  }

  @Test
  void aResultFolderOfFormatOneResumesWithItsRunsUnchanged(@TempDir Path folder)
      throws IOException {
    Path copy = SampleFiles.copy(SAMPLE.resolve("results"), folder);
    Cli resumed = Cli.run("campaign", "run", SAMPLE.resolve("spec.toml"), "--out", copy);
    assertEquals(0, resumed.status(), resumed.err());
    assertTrue(resumed.err().contains("4 stored, 0 unsupported, 0 to run"), resumed.err());
    assertEquals("3\n", Files.readString(copy.resolve("store/format")));
    String run = "store/runs/19/1953981dead596633d819bee6ff67e6a.json";
    assertEquals(-1, Files.mismatch(SAMPLE.resolve("results").resolve(run), copy.resolve(run)));
  }

  @Test
  void everySolverKeepsItsKeysOfFormatOne() {
    List<String> stored = new ArrayList<>();
    Store.readTasks(SAMPLE.resolve("every-solver-plan.jsonl"), task -> stored.add(identity(task)));
    assertEquals(stored, planned(SAMPLE.resolve("every-solver.toml")));
  }

  @Test
  void aResultFolderOfFormatTwoOpensWholeAndResumes(@TempDir Path folder) throws IOException {
    Path sample = SAMPLE.resolveSibling("format-2");
    Path copy = SampleFiles.copy(sample.resolve("results"), folder);
    Store store = Store.open(copy);
    List<Run> runs = everyRun(store);
    Run linked = runs.get(0);
    Problem problem = Problem.of(store.project(linked.task().instance()), linked.task().question());
    assertEquals(
        "-49", Checker.check(problem, linked.modes()).orElseThrow().objective().toString());
    assertEquals(
        "-49 -60.5 0.0",
        linked.objective() + " " + linked.claimedBound() + " " + linked.cpuSeconds());
    assertEquals("1-4", runs.get(3).task().instance().generator().get("durations"));
    assertEquals(
        runs.stream().map(run -> identity(run.task())).toList(),
        planned(sample.resolve("spec.toml")));
    Path known = sample.resolve("best-known.jsonl");
    Cli report = Cli.run("report", copy, "--best-known", known);
    assertEquals(0, report.status(), report.err());
    assertEquals(Files.readString(known), Files.readString(copy.resolve("best-known.jsonl")));
  }

  @Test
  void aResultFolderOfFormatThreeOpensWholeAndItsOwnSpecFindsItsRuns(@TempDir Path folder)
      throws IOException {
    Path copy = SampleFiles.copy(SAMPLE.resolveSibling("format-3").resolve("results"), folder);
    List<Run> runs = everyRun(Store.open(copy));
    assertEquals(List.of(3L, 40L), runs.stream().map(Run::evaluations).toList());
    assertEquals(
        List.of(2L, 3L), runs.get(0).trace().stream().map(TracePoint::evaluations).toList());
    assertEquals(
        runs.stream().map(run -> identity(run.task())).toList(),
        planned(copy.resolve("store/experiment/spec.toml")));
    Cli report = Cli.run("report", copy);
    assertTrue(report.out().contains("at 40 evaluations"), report.out() + report.err());
  }

  @Test
  void aStoredCurveOpensWholeAndItsOwnSpecFindsIt(@TempDir Path folder) throws IOException {
    Path copy = SampleFiles.copy(SAMPLE.resolveSibling("format-3").resolve("curves"), folder);
    List<Run> runs = everyRun(Store.open(copy));
    assertEquals(
        "50 [1, 1], 50 [1, 1], 40 [2, 1], 35 [1, 2], 35 [1, 2], 25 [2, 2]",
        runs.get(0).curve().answers().stream()
            .map(answer -> answer.objective() + " " + answer.modes())
            .collect(joining(", ")));
    assertEquals(
        List.of(identity(runs.get(0).task())), planned(copy.resolve("store/experiment/spec.toml")));
    assertEquals(0, Cli.run("report", copy).status());
    assertEquals("all optimal 1\n", CampaignFolder.rows(copy, "deadline", "status", "hypervolume"));
  }

  @Test
  void aPackedStoreIsReadAsItIsAndNeverWrittenOver(@TempDir Path folder) throws IOException {
    Path sample = SAMPLE.resolveSibling("format-3");
    Path packed = SampleFiles.copy(sample.resolve("packed"), folder);
    Path loose = SampleFiles.copy(sample.resolve("results"), folder);
    assertTrue(Cli.run("campaign", "status", packed).out().startsWith("2 of 2 runs finished"));
    assertEquals(0, Cli.run("report", packed).status() + Cli.run("report", loose).status());
    assertEquals(-1, Files.mismatch(packed.resolve("runs.csv"), loose.resolve("runs.csv")));

    Cli resumed =
        Cli.run("campaign", "run", loose.resolve("store/experiment/spec.toml"), "--out", packed);
    assertTrue(resumed.err().contains("unzip that there to resume"), resumed.err());
    Path zip = packed.resolve("store.zip");
    assertEquals(-1, Files.mismatch(sample.resolve("packed/store.zip"), zip));

    byte[] whole = Files.readAllBytes(zip);
    byte[] flipped = whole.clone();
    String text = new String(whole, ISO_8859_1);
    int withinARun = text.indexOf(".json", text.indexOf("store/runs/")) + 100;
    flipped[withinARun] ^= 1;
    for (byte[] damaged : List.of(Arrays.copyOf(whole, 300), flipped)) {
      Files.write(zip, damaged);
      Cli refused = Cli.run("report", packed);
      assertEquals(2, refused.status());
      assertTrue(refused.err().contains("store.zip is no whole zip file"), refused.err());
    }
  }

  @Test
  void anotherZipOfThatNameMakesNoResultFolder(@TempDir Path folder) throws IOException {
    Path shop = Files.createDirectories(folder.resolve("projects/shop"));
    Files.copy(Path.of("../examples/case-study.csv"), shop.resolve("fitting.csv"));
    try (ZipOutputStream zip =
        new ZipOutputStream(Files.newOutputStream(shop.resolve("store.zip")))) {
      zip.putNextEntry(new ZipEntry("format"));
    }
    Path spec =
        Files.writeString(
            folder.resolve("spec.toml"),
            """
      instances = ["projects/*/*.csv"]
      models = ["nominal"]
      solvers = ["ga"]
      work_limit = 100
      """);
    Cli planned = Cli.run("campaign", "run", spec, "--out", shop, "--dry-run");
    assertTrue(planned.out().contains("1 to run"), planned.out() + planned.err());
    Cli report = Cli.run("report", shop);
    assertTrue(report.err().contains("store.zip has no store/format"), report.err());
  }

  @Test
  void aFilledTemplateStillServesAsOptions() {
    Cli solved =
        Cli.run(
            "solve",
            "../examples/depot.xer",
            "--options",
            SAMPLE.resolveSibling("template-1").resolve("depot.xlsx"),
            "--deadline",
            "2027-04-30");
    assertTrue(
        solved.out().contains("instead of 50 (2027-05-07), for +10,000"),
        solved.out() + solved.err());
  }

  private static List<Run> everyRun(Store store) {
    List<Run> runs = new ArrayList<>();
    store.forEachTask(task -> runs.add(store.read(task).orElseThrow()));
    return runs;
  }

  private static List<String> planned(Path spec) {
    return CampaignSpec.read(spec, warning -> {}).tasks().stream()
        .map(StoredFormatsTest::identity)
        .toList();
  }

  private static String identity(Task task) {
    return task.solver().label() + " " + task.instance().hash() + " " + task.key();
  }

  /** Every run records the version, so a release must not forget to raise it. */
  @Test
  void theRecordedVersionIsTheBuilds() throws IOException {
    assertTrue(
        Files.readString(Path.of("pom.xml"))
            .contains("<version>" + Provenance.VERSION + "</version>"));
  }
}
