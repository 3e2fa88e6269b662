package dtctp.campaigns.store;

import static dtctp.campaigns.store.Tasks.PROJECT;
import static dtctp.campaigns.store.Tasks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Term;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

class StoreTest {
  @TempDir Path dir;

  private static Task task(String name, long seed) {
    return Tasks.of(name, "ga", seed, 1.5);
  }

  private Path file(Task task) {
    return dir.resolve("store/runs/" + task.key().substring(0, 2) + "/" + task.key() + ".json");
  }

  @Test
  void readsOnlyThePlannedRunsUnderTheirCurrentNames() {
    Store store = Store.create(dir);
    store.write(run(task("old name", 1)));
    store.write(run(task("old name", 2)));
    store.plan(List.of(task("new name", 1), task("new name", 3)));
    List<Run> runs = new ArrayList<>();
    Store opened = Store.open(dir);
    opened.forEachTask(task -> opened.read(task).ifPresent(runs::add));
    assertEquals(List.of(run(task("new name", 1))), runs);
  }

  @Test
  void readsTheSampleOfFormatOneUnderTheSameKey() throws IOException {
    assertEquals(run(task("p", 1)), Json.MAPPER.readValue(sample(1), Run.class));
  }

  private static String sample(int format) throws IOException {
    return Files.readString(
        Path.of("src/test/resources/dtctp/campaigns/store/run-format-" + format + ".json"));
  }

  @Test
  void aQuestionIsStoredUnderTheNamesOfFormatTwo() throws IOException {
    Problem problem =
        Problem.of(PROJECT, CostModel.SLACK).due(BigDecimal.TEN).penalty(new BigDecimal("0.5"));
    AskedQuestion asked = new AskedQuestion(problem.question(), BigDecimal.ONE, "0%");
    String stored =
        """
    {"model":"slack","deadline":2,"gamma":0,"epsilon":0.25,"indirectCost":0,"due":10,"penalty":0.5,"bonus":0,"theta":1,"gammaLabel":"0%"}
    """;
    assertEquals(stored, Json.line(asked));
    assertEquals(asked, Json.MAPPER.readValue(stored, AskedQuestion.class));
  }

  /** An older release would overlook a new term, so the store's format must rise with it. */
  @Test
  void theStoresFormatCoversEveryTerm() throws IOException {
    int format =
        Integer.parseInt(Files.readString(Store.create(dir).root.resolve("format")).strip());
    assertTrue(format >= Term.LATEST_FORMAT);
  }

  @Test
  void aPlanThatWasCutAnywhereIsRefused() throws IOException {
    Store store = Store.create(dir);
    store.plan(List.of(task("p", 1), task("p", 2), task("p", 3)));
    Path plan = dir.resolve("store/plan.jsonl");
    String whole = Files.readString(plan).strip();
    for (int length = 0; length < whole.length(); length++) {
      Files.writeString(plan, whole.substring(0, length));
      assertRefused("run the campaign again", () -> store.forEachTask(task -> {}));
    }
    store.write(run(task("p", 1)));
    Files.delete(plan);
    assertRefused("run the campaign again", () -> store.forEachTask(task -> {}));
  }

  @Test
  void eachFaultOfTheFolderHasItsRemedy() throws IOException {
    assertRefused("holds no campaign", () -> Store.open(dir));
    Path foreign = Files.createDirectories(dir.resolve("store/mine"));
    assertRefused("not a campaign's", () -> Store.create(dir));
    Files.delete(foreign);
    Store store = Store.create(dir);
    Instance instance = Instance.of("p", PROJECT);
    store.keep(
        instance, Project.of(List.of(PROJECT.activities().get(0).withStartAfter(BigDecimal.ONE))));
    assertRefused("no longer the project 'p'", () -> store.project(instance));
    Files.writeString(dir.resolve("store/plan.jsonl"), "{");
    assertRefused("run the campaign again", () -> store.forEachTask(task -> {}));
    Files.writeString(dir.resolve("store/runs"), "");
    assertRefused("repeat the command to resume", () -> store.write(run(task("p", 1))));
  }

  private static void assertRefused(String cause, Executable action) {
    String message = assertThrows(InputException.class, action).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void runsCarryTheVersionOfTheBuild() throws IOException {
    String pom = Files.readString(Path.of("pom.xml")).replaceFirst("(?s)</parent>.*", "");
    assertTrue(pom.contains("<version>" + Provenance.VERSION + "</version>"), pom);
  }

  @Test
  void keepsTheProject() {
    Store store = Store.create(dir);
    store.keep(Instance.of("p", PROJECT), PROJECT);
    assertEquals(PROJECT, store.project(Instance.of("p", PROJECT)));
  }

  @Test
  void aDamagedFileIsNoRun() throws IOException {
    Store store = Store.create(dir);
    Task task = task("p", 1);
    store.write(run(task));
    String whole = Files.readString(file(task));
    String partial = whole.replace("\"work\":7,", "");
    for (String damaged :
        List.of(
            "",
            "null",
            "{}",
            "\0\0\0\0\0",
            whole.substring(0, 200),
            partial,
            whole.replace("\"modes\":[", "\"modes\":[0."),
            whole.replace("\"trace\":[", "\"trace\":[[null,1,null],"),
            whole.replace("\"theta\":null,", ""),
            whole.replace("\"epsilon\":0.25,", ""))) {
      Files.writeString(file(task), damaged);
      assertEquals(Optional.empty(), store.read(task), damaged);
    }
  }

  @Test
  void refusesAnotherFormat() throws IOException {
    Store.create(dir);
    Files.writeString(dir.resolve("store/format"), "4\n");
    String message = assertThrows(InputException.class, () -> Store.create(dir)).getMessage();
    assertTrue(message.contains("format '4'"), message);
  }

  @Test
  void underABudgetThinningDoesNotDependOnTheClock() {
    RunLimits budget = new RunLimits(null, null, null, 5000L, 1, 64);
    Function<Double, List<Long>> kept =
        pace ->
            Traces.thinned(
                    IntStream.rangeClosed(1, 5000)
                        .mapToObj(
                            i ->
                                new TracePoint(
                                    Math.pow(i, pace), BigDecimal.valueOf(-i), null, (long) i))
                        .toList(),
                    budget)
                .stream()
                .map(TracePoint::evaluations)
                .toList();
    assertEquals(kept.apply(1.0), kept.apply(-1.0));
    assertEquals(List.of(1L, 2L, 3L), kept.apply(1.0).subList(0, 3));
    assertTrue(kept.apply(1.0).size() <= Traces.MOST_POINTS);
  }

  @Test
  void thinningKeepsTheFirstSolutionAndTheLastPoint() {
    List<TracePoint> trace =
        IntStream.range(0, 5000)
            .mapToObj(
                i ->
                    new TracePoint(
                        i / 500.0, i < 900 ? null : BigDecimal.valueOf(9000 - i), null, null))
            .toList();
    List<TracePoint> thin = Traces.thinned(trace, new RunLimits(2.0, null, null, null, 1, 64));
    assertTrue(thin.size() <= Traces.MOST_POINTS && thin.size() > 50, "points: " + thin.size());
    assertTrue(thin.contains(trace.get(900)) && trace.containsAll(thin));
    assertEquals(trace.get(4999), thin.get(thin.size() - 1));
  }
}
