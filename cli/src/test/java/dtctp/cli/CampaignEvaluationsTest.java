package dtctp.cli;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Budgets of evaluations through the real command line, with solvers that keep to them and not. */
@EnabledOnOs(OS.LINUX)
class CampaignEvaluationsTest {
  private static final String TINY = "instances = 'tiny.csv'\nmodels = 'nominal'\ndeadline = 7\n";
  private static final String DEAR = "'{\"evaluate\": [[1, 1]]}'";
  private static final String CHEAP = "'{\"evaluate\": [[2, 1]]}'";

  @TempDir Path temp;

  @Test
  void noOutsideSolverHangsOrCheatsACampaignThatHasNoTimeLimit() throws IOException {
    Map<String, String> scripts = new TreeMap<>();
    scripts.put("deaf", "yes " + DEAR + " | head -n 30000; yes " + CHEAP);
    scripts.put("floods", "head -c 100000000 /dev/zero | tr '\\0' '{'; echo; echo " + CHEAP);
    scripts.put("overdraws", "yes " + DEAR + " | head -n 30000; echo '{\"modes\": [2, 1]}'");
    scripts.put("shut", "exec <&-; yes " + DEAR + " | head -n 20000; echo " + CHEAP);
    scripts.put("tidy", "echo " + CHEAP + "; exec cat >replies");
    scripts.put("waits", "sleep 0.5 | cat; echo " + CHEAP + "; read -r reply");
    CampaignFolder campaign = CampaignFolder.ofScripts(temp, 1, scripts);
    campaign.write(
        "spec.toml",
        Files.readString(campaign.spec).replace("time_limit = 1.0", "evaluations = 30000"));
    campaign.run();
    assertEquals(
        """
        deaf done 50 30000
        floods done 40 1
        overdraws done 50 30000
        shut done 40 20001
        tidy done 40 1
        waits done 40 1
        """,
        campaign.rows("solver", "outcome", "objective", "evaluations"));
  }

  @Test
  void withoutABudgetAProgramMayReadItsInputToTheEndOrAskAfterItSeemedTo() throws IOException {
    String answer = "echo '{\"modes\": [2, 1]}'";
    Map<String, String> scripts = new TreeMap<>();
    scripts.put(
        "asks",
        "[ -e once ] || "
            + answer
            + "; : >once; sleep 1.5 | cat; echo "
            + DEAR
            + "; read -r reply");
    scripts.put("reads", "sleep 300 & cat; " + answer);
    scripts.put("watches", "bash -c 'read -t 300'; " + answer);
    CampaignFolder campaign = CampaignFolder.ofScripts(temp, 60, scripts);
    campaign.run();
    assertEquals(
        "asks done 50 1\nreads done 40\nwatches done 40\n",
        campaign.rows("solver", "outcome", "objective", "evaluations"));
  }

  @Test
  void eachBudgetBindsTheHeuristicsAndAPlugInAndTheOthersSayThatTheyHaveNoCount() throws Exception {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            TINY
                + "solvers = ['ga', 'unruly', 'memetic', 'exact']\nevaluations = [1, 250]\nsolver.unruly.vice = 'overdraw'\n");
    assertEquals(
        0,
        Cli.withPlugIn(campaign.process(), campaign.dir, UnrulySolver.class).start().waitFor(),
        campaign.log());
    assertEquals(
        """
        ga 1 done 1 50
        unruly 1 done 1 50
        memetic 1 unsupported
        exact 1 unsupported
        ga 250 done 250 40
        unruly 250 done 250 50
        memetic 250 unsupported
        exact 250 unsupported
        """,
        campaign.rows("solver", "evaluation_limit", "outcome", "evaluations", "objective"));
    assertTrue(
        campaign.log().contains("unruly has a remark in 2 runs: it prices modes by itself"),
        campaign.log());
    assertTrue(
        campaign.log().contains("memetic refused 2 runs: it looks inside the problem"),
        campaign.log());
  }

  @Test
  void theFolderRunsAgainWithoutItsSourcesAndAListedFileCounts() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            TINY
                + "solvers = 'mine'\ntime_limit = 60\nwork_limit = [5, 9]\n[solver.mine]\ncommand = ['./mine']\nfiles = 'lib/*'\n");
    assertTrue(campaign.write("mine", "#!/bin/sh\n. lib/moves.sh\n").toFile().setExecutable(true));
    Files.createDirectory(campaign.dir.resolve("lib"));
    campaign.write("lib/moves.sh", "echo " + DEAR);
    campaign.run();
    campaign.write("lib/moves.sh", "echo " + CHEAP);
    assertTrue(campaign.run().err().contains("0 stored, 0 unsupported, 2 to run"));

    Path given = Files.move(campaign.out, temp.resolve("given"));
    Files.move(campaign.dir, temp.resolve("gone"));
    Path spec = given.resolve("store/experiment/spec.toml");
    assertTrue(Cli.run("campaign", "run", spec, "--out", given).err().contains("2 stored"));
    Cli.run("campaign", "run", spec, "--out", temp.resolve("again"));
    assertEquals(
        "5 40\n9 40\n", CampaignFolder.rows(temp.resolve("again"), "work_limit", "objective"));
  }

  @Test
  void thePythonClientGivesTheCheckersValuesSinglyAndInBatches() throws Exception {
    assumeTrue(
        new ProcessBuilder("sh", "-c", "command -v python3").start().waitFor() == 0,
        "the client needs python3");
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            "instances = ['99.csv', '120.csv']\nmodels = 'nominal'\nsolvers = 'mine'\nevaluations = 160\nsolver.mine.command = ['python3', 'mine.py']\n");
    for (int modes : new int[] {99, 120}) {
      campaign.write(
          modes + ".csv",
          "activity,predecessors,duration,cost\n"
              + IntStream.rangeClosed(1, modes)
                  .mapToObj(k -> "a,,%s,%s.5\n".formatted(k, 200 - k))
                  .collect(joining()));
    }
    Files.copy(Path.of("../examples/dtctp_client.py"), campaign.dir.resolve("dtctp_client.py"));
    campaign.write(
        "mine.py",
        """
        from dtctp_client import Suite
        suite = Suite()
        numbers = range(1, len(suite.problem["activities"][0]["modes"]) + 1)
        expected = [{"objective": 200.5 - k, "makespan": k, "lateness": 0} for k in numbers]
        print("no line end", end="")
        assert suite.left == 160 and suite.evaluate([10]) == expected[9]
        assert suite.evaluate_all([]) == [] and suite.left == 159
        assert suite.evaluate_all([k] for k in numbers) == expected
        assert suite.evaluate_all([(k,) for k in numbers]) == expected[: 159 - len(numbers)]
        assert suite.evaluate([1]) is None and suite.left == 0
        """);
    campaign.run();
    assertEquals(
        "done 101.5 160\ndone 80.5 160\n",
        campaign.rows("outcome", "objective", "evaluations", "message"));
  }
}
