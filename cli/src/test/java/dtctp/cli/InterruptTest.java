package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class InterruptTest extends PlanningFixture {
  @Test
  @EnabledOnOs(OS.LINUX)
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void ctrlCGivesTheBestPlanItsBoundAndTheGap() throws Exception {
    Path file = folder.resolve("large.csv");
    Cli.run("generate", "--activities", 200, "--seed", 1, "--out", file);
    ProcessBuilder builder = Cli.process(List.of(), "solve", file, "--out", folder);
    String options = "--model slack --gamma 25% --theta 0.3 --time-limit 130 --progress --json";
    builder.command().addAll(List.of(options.split(" ", -1)));
    // A build that was started in the background would hand on its deafness to Ctrl-C.
    builder.command().addAll(0, List.of("env", "--default-signal=INT"));
    Path out = folder.resolve("out.txt");
    Process process = builder.redirectOutput(out.toFile()).start();
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertTrue(err.lines().anyMatch(line -> line.matches(".*objective \\d.*bound \\d.*")));
      new ProcessBuilder("sh", "-c", "kill -INT " + process.pid()).start().waitFor();
      String rest = String.join("\n", err.lines().toList());
      assertTrue(rest.contains("interrupted"), rest);

      JsonNode answer = json(0, new Cli(process.waitFor(), Files.readString(out), rest));
      double objective = answer.get("objective").asDouble();
      double gap = 100 * (objective - answer.get("bound").asDouble()) / objective;
      assertEquals("feasible", answer.get("status").asText());
      assertEquals(gap, answer.get("gap_percent").asDouble(), 1e-3);
      assertEquals(answer.get("trace").size(), rows(folder.resolve("progress.csv")).size());
    } finally {
      process.destroyForcibly();
    }
  }
}
