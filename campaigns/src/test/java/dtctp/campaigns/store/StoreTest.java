package dtctp.campaigns.store;

import static dtctp.campaigns.store.Tasks.PROJECT;
import static dtctp.campaigns.store.Tasks.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.InputException;
import dtctp.core.Progress;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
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
        List.of("", "null", "{}", "\0\0\0\0\0", whole.substring(0, 200), partial)) {
      Files.writeString(file(task), damaged);
      assertEquals(Optional.empty(), store.read(task), damaged);
    }
  }

  @Test
  void refusesAnotherFormat() throws IOException {
    Store.create(dir);
    Files.writeString(dir.resolve("store/format"), "3\n");
    String message = assertThrows(InputException.class, () -> Store.create(dir)).getMessage();
    assertTrue(message.contains("format '3'"), message);
  }

  @Test
  void thinningKeepsTheFirstSolutionAndTheLastPoint() {
    List<Progress> trace =
        IntStream.range(0, 5000)
            .mapToObj(
                i -> new Progress(i / 500.0, i < 900 ? null : BigDecimal.valueOf(9000 - i), null))
            .toList();
    List<Progress> thin = Traces.thinned(trace);
    assertTrue(thin.size() <= Traces.MOST_POINTS && thin.size() > 50, "points: " + thin.size());
    assertTrue(thin.contains(trace.get(900)) && trace.containsAll(thin));
    assertEquals(trace.get(4999), thin.get(thin.size() - 1));
  }
}
