package dtctp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dtctp.campaigns.store.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** examples/cbc.py in a campaign: another engine reads the exported file and agrees with ours. */
class CbcExampleTest {
  private static final String PROJECT =
      """
      activity,predecessors,duration,cost,deviation,start_after
      pour,digSS+1,3,30,4,
      pour,,6,15.5,9,
      dig,,2,20,1,1
      dig,,4,10,7,
      cure,pourFF+2 dig,1,8,2,
      cure,,3,5,3,
      """;

  @Test
  void cbcFindsTheOptimumAndClaimsItsBound(@TempDir Path folder) throws IOException {
    requireOnPath("cbc");
    requireOnPath("python3");
    List<String> command = new ArrayList<>(List.of("python3", "cbc.py"));
    command.addAll(Cli.process(List.of()).command());
    CampaignFolder campaign =
        new CampaignFolder(
            folder,
            """
            instances = 'linked.csv'
            models = ['hazir2', 'slack']
            solvers = ['cbc', 'milp']
            deadline = 10
            gamma = 2
            due = 9
            penalty = 2
            bonus = 40
            time_limit = 120
            [solver.cbc]
            problem_format = 2
            command = %s
            """
                .formatted(command.stream().collect(Collectors.joining("', '", "['", "']"))));
    campaign.write("linked.csv", PROJECT);
    campaign.write("cbc.py", Files.readString(Path.of("..", "examples", "cbc.py")));
    campaign.run();
    List<Run> runs = campaign.runs();
    assertEquals(4, runs.size());
    for (int k = 0; k < runs.size(); k += 2) {
      Run cbc = runs.get(k);
      Run milp = runs.get(k + 1);
      assertEquals("optimal", milp.status().toString());
      assertEquals(milp.objective(), cbc.objective(), cbc::message);
      assertEquals(0, requireNonNull(milp.objective()).compareTo(cbc.claimedBound()), cbc::message);
    }
  }

  @Test
  void cbcReadsTheMpsFileToo(@TempDir Path folder) throws Exception {
    requireOnPath("cbc");
    Path project = Files.writeString(folder.resolve("linked.csv"), PROJECT);
    Path model = folder.resolve("model.mps");
    Cli.run("export", project, "--model", "slack", "--gamma", 2, "--out", model);
    Process cbc = new ProcessBuilder("cbc", model.toString(), "-quit").start();
    String log = new String(cbc.getInputStream().readAllBytes(), UTF_8);
    assertTrue(log.contains("read with 0 errors"), log);
  }

  /** Without the program the test is skipped, except in CI. */
  private static void requireOnPath(String program) {
    boolean found =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    String missing = program + " is not on the PATH";
    assertTrue(found || !"true".equals(System.getenv("CI")), missing);
    if (!found) {
      System.err.println("Skipped a test: " + missing);
    }
    assumeTrue(found, missing);
  }
}
