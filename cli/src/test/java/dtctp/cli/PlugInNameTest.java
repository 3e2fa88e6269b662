package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Solver;
import dtctp.core.SolverProvider;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A solver that a release adds must not displace a plug-in that had its name before. */
public class PlugInNameTest {
  /** Takes the first modes, which the built-in solver of this name would not. */
  public static final class Earlier implements SolverProvider {
    @Override
    public String name() {
      return "greedy";
    }

    @Override
    public Map<String, String> defaults() {
      return Map.of();
    }

    @Override
    public Solver create(Map<String, String> parameters) {
      return search -> search.offer(Collections.nCopies(search.problem().project().size(), 1));
    }
  }

  @Test
  void thePlugInKeepsTheName(@TempDir Path folder) throws Exception {
    Object[] solve = {"solve", "builtin:case-study", "--solver", "greedy", "--json"};
    assertTrue(Cli.run(solve).out().contains("\"objective\":96.2,"));
    Process process = Cli.withPlugIn(Cli.process(List.of(), solve), folder, Earlier.class).start();
    String answer = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    assertTrue(answer.contains("\"modes\":[1,1,1,1,1,1,1]"), answer);
  }
}
