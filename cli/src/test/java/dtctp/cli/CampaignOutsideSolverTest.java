package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real programs that behave in every way that they should not. */
@EnabledOnOs(OS.LINUX)
class CampaignOutsideSolverTest {
  private static final String DEAR = "echo '{\"modes\": [1, 1]}'\n";
  private static final String CHEAP = "echo '{\"modes\": [2, 1]}'\n";
  private static final String SPAWN =
      """
      sleep 300 & echo $! >>pids
      (setsid sleep 300 & echo $! >>pids)
      echo $$ >>pids
      mktemp >>files
      """;

  @TempDir Path temp;

  private static String summary(Run run) {
    return run.outcome() + " " + run.status() + " " + run.objective();
  }

  private static List<Long> pids(CampaignFolder campaign) throws IOException {
    Path file = campaign.dir.resolve("pids");
    return Files.exists(file)
        ? Files.readAllLines(file).stream().map(Long::valueOf).toList()
        : List.of();
  }

  @Test
  void everyWayOfEndingBecomesARow() throws IOException {
    String[][] cases = {
      {"honest", DEAR + "echo thinking\n" + CHEAP + DEAR, "done feasible 40"},
      {"unended", "printf '{\"modes\": [2, 1]}'", "done feasible 40"},
      {"boasts", "echo '{\"modes\": [1, 1], \"objective\": 1, \"bound\": 1}'", "done feasible 50"},
      {"claims", CHEAP + "echo '{\"bound\": 40}'; echo '{\"bound\": 39}'", "done feasible 40"},
      {
        "unbounded",
        "echo '{\"modes\": [2, 1], \"bound\": -Infinity}'; echo '{\"bound\": 1e999999999}'; echo '{\"bound\": \"?\"}'",
        "done feasible 40"
      },
      {"refuses", "echo '{\"unsupported\": \"no lags\"}'; exit 1", "unsupported unknown null"},
      {"pythonic", "echo \"{'modes': [2, 1]}\"; echo hmm >&2", "done unknown null"},
      {"reads", "grep -q '^b,a,3,30' \"$DTCTP_PROJECT_FILE\" && " + CHEAP, "done feasible 40"},
      {
        "forks",
        "x=$(head -c 12000000 /dev/zero | tr '\\0' x)\nfor i in 1 2 3 4 5 6 7 8; do (sleep 1; :) & done; wait\n"
            + CHEAP,
        "done feasible 40"
      },
      {
        "traces",
        "seq -f '  File mine.py, line %g' 200 >&2; echo 'KeyError: 7' >&2; exit 1",
        "crashed unknown null"
      },
      {"silent", "cat", "done unknown null"},
      {"leaves", SPAWN + CHEAP, "done feasible 40"},
      {
        "floods", "head -c 30000000 /dev/zero | tee /dev/stderr; echo\n" + CHEAP, "done feasible 40"
      },
      {"fails", DEAR + "echo sorry >&2; exit 3", "crashed feasible 50"},
      {"segfaults", DEAR + "printf '{\"modes\": [2'; kill -SEGV $$", "crashed feasible 50"},
      {"hoards", DEAR + "head -c 300000000 /dev/zero | tail | sleep 300", "crashed feasible 50"},
      {"slow", CHEAP + "echo '{\"modes\": [2, 2]}'; sleep 300", "invalid unknown null"},
      {"short", "echo '{\"modes\": [1]}'", "invalid unknown null"},
      {"absent", "echo '{\"modes\": [1, 3]}'", "invalid unknown null"},
      {"fraction", "echo '{\"modes\": [1.5, 1]}'", "invalid unknown null"},
      {"garbled", "echo '{\"modes\": [1, 1'", "invalid unknown null"}
    };
    Map<String, String> scripts = new TreeMap<>();
    Map<String, String> expected = new TreeMap<>();
    for (String[] each : cases) {
      scripts.put(each[0], each[1]);
      expected.put(each[0], each[2]);
    }
    CampaignFolder campaign = CampaignFolder.ofScripts(temp, 60, scripts);
    String console = campaign.run().err();

    Map<String, Run> runs = campaign.runOfSolver();
    Map<String, String> actual = new TreeMap<>();
    runs.forEach((name, run) -> actual.put(name, summary(run)));
    assertEquals(expected, actual);
    assertEquals(2, runs.get("honest").trace().size());
    assertEquals("exit status 3\nsorry", runs.get("fails").message());
    assertTrue(runs.get("hoards").message().contains("over the limit of 64 MiB"));
    assertTrue(runs.get("slow").message().contains("take 10 and miss the deadline of 7"));
    assertEquals("40 null", runs.get("claims").claimedBound() + " " + runs.get("claims").bound());
    assertNull(runs.get("unbounded").claimedBound());
    assertEquals("no lags", runs.get("refuses").message());
    assertEquals("it printed nothing on standard output", runs.get("silent").message());
    assertTrue(
        runs.get("pythonic").message().endsWith("its last line was: {'modes': [2, 1]}\nhmm"));
    assertTrue(
        console.contains(
            "no answer: pythonic on tiny, nominal, seed 1: it printed no line of JSON"),
        console);
    assertTrue(console.contains("2 without an answer"), console);
    assertTrue(console.contains("exit status 1 ... KeyError: 7"), console);
    assertNothingIsLeft(campaign);
  }

  @Test
  void onlyWhatCameWithinTheLimitCounts() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(
            temp,
            1,
            Map.of(
                "hangs", "trap '' TERM INT\n" + DEAR + SPAWN + "sleep 1.3\n" + CHEAP + "sleep 300",
                "babbles", DEAR + "yes '{\"modes\": [1, 1]}'"));
    campaign.run();
    assertEquals(
        List.of("timeout feasible 50", "timeout feasible 50"),
        campaign.runs().stream().map(CampaignOutsideSolverTest::summary).toList());
    assertNothingIsLeft(campaign);
  }

  @Test
  void aSolverThatIsKilledOrLateWithNoAnswerSaysWhy() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(
            temp, 1, Map.of("talks", "echo cost 40; sleep 300", "late", "sleep 1.1\n" + CHEAP));
    campaign.run();
    assertTrue(
        campaign.runOfSolver().get("talks").message().endsWith("its last line was: cost 40"));
    assertTrue(campaign.runOfSolver().get("late").message().contains("past the limit"));
  }

  @Test
  void aKilledOrStoppedCampaignLeavesNoProcessAndNoRow() throws Exception {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(temp, 200, Map.of("hangs", SPAWN + "echo $PPID >>pids; wait"));
    for (boolean forcibly : List.of(true, false)) {
      Files.deleteIfExists(campaign.dir.resolve("pids"));
      Process process = campaign.process().start();
      try {
        CampaignFolder.await("the solver", () -> pids(campaign).size() == 4);
        assertTrue(pids(campaign).stream().allMatch(CampaignFolder::isRunning));
        assertTrue(Cli.run("campaign", "status", campaign.out).out().contains("is at work"));
      } finally {
        (forcibly ? (Runnable) process::destroyForcibly : (Runnable) process::destroy).run();
        process.waitFor();
      }
      CampaignFolder.await(
          "their end", () -> pids(campaign).stream().noneMatch(CampaignFolder::isRunning));
      assertNothingIsLeft(campaign);
      assertEquals(List.of(), campaign.runs());
    }
  }

  @Test
  void aFailedRunIsMadeAgainOnlyOnRequestOrWhenItsScriptChanges() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(temp, 60, Map.of("flaky", "test -e ready || exit 1\n" + DEAR));
    campaign.run();
    campaign.write("ready", "");
    campaign.run();
    assertEquals("crashed unknown null", summary(campaign.runs().get(0)));
    campaign.run("--retry-failed");
    assertEquals("done feasible 50", summary(campaign.runs().get(0)));
    campaign.write("flaky.sh", CHEAP);
    assertTrue(campaign.run("--dry-run").out().contains("1 to run"));
  }

  @Test
  void theProblemFileKeepsItsFormat() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(temp, 60, Map.of("copies", "cp \"$1\" seen.json"));
    campaign.run();
    assertEquals(
        """
        {"format":1,"model":"nominal","deadline":7,"gamma":0,"epsilon":0.25,"indirect_cost":0,\
        "seed":1,"time_limit":60.0,"work_limit":null,"stall":null,"threads":1,"memory_limit":64,\
        "parameters":{"program_hash":""},"activities":[{"id":"a","predecessors":[],"modes":\
        [{"duration":2,"cost":20,"deviation":1},{"duration":4,"cost":10,"deviation":1}]},\
        {"id":"b","predecessors":["a"],"modes":\
        [{"duration":3,"cost":30,"deviation":1},{"duration":6,"cost":15,"deviation":1}]}]}
        """,
        Files.readString(campaign.dir.resolve("seen.json")).replaceAll("[0-9a-f]{32}", ""));
  }

  private static void assertNothingIsLeft(CampaignFolder campaign) throws IOException {
    assertFalse(pids(campaign).isEmpty());
    assertEquals(List.of(), pids(campaign).stream().filter(CampaignFolder::isRunning).toList());
    for (String file : Files.readAllLines(campaign.dir.resolve("files"))) {
      assertFalse(Files.exists(Path.of(file).getParent()), file);
    }
  }
}
