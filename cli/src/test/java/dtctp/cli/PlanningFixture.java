package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of a planner's commands share. */
abstract class PlanningFixture {
  static final Path CASE = Path.of("..", "examples", "case-study.csv");

  @TempDir Path folder;

  /** Runs a command on a file, with options that hold no spaces and then any that may. */
  static Cli ask(String command, Path file, String options, Object... more) {
    List<Object> words = new ArrayList<>(List.of(command, file));
    words.addAll(options.isEmpty() ? List.of() : List.of(options.split(" ", -1)));
    words.addAll(List.of(more));
    return Cli.run(words.toArray());
  }

  /** The one object that a run printed, given that it ended with this exit status. */
  static JsonNode json(int status, Cli run) throws IOException {
    assertEquals(status, run.status(), run.err());
    return new ObjectMapper()
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .readTree(run.out());
  }

  /** The rows of a CSV file that needs no quotes, without the header. */
  static List<List<String>> rows(Path csv) throws IOException {
    return Files.readAllLines(csv).stream().skip(1).map(l -> List.of(l.split(",", -1))).toList();
  }

  /** Exit status 2, with all these words and no stack trace. */
  static void assertRefused(Cli run, String... words) {
    assertEquals(2, run.status(), run.toString());
    assertFalse(run.err().contains("Exception"), run.err());
    for (String word : words) {
      assertTrue(run.err().contains(word), run.err());
    }
  }

  Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Path project(String name, String... rows) throws IOException {
    String header = "activity,predecessors,duration,cost,deviation\n";
    return Files.writeString(folder.resolve(name), header + String.join("\n", rows) + "\n");
  }
}
