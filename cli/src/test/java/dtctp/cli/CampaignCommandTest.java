package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignCommandTest {
  static final String REPEATABLE =
      """
      models = ["hazir1"]
      solvers = ["ga"]
      theta = [0.2, 0.4]
      gamma = ["25%"]
      seeds = [1, 2, 3, 4, 5, 6, 7, 8]
      work_limit = 20000
      [[generate]]
      activities = 100
      """;
  private static final String SMALL =
      """
      instances = ["*.csv"]
      models = ["hazir1", "slack"]
      solvers = ["benders", "ga"]
      deadline = [4, 7]
      gamma = [1]
      time_limit = 30
      work_limit = 500
      """;

  @TempDir Path temp;

  @Test
  void runsOnlyWhatIsNewAndReportsOnlyWhatIsCurrent() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, SMALL);
    Cli first = campaign.run();
    assertTrue(first.out().contains("hazir1") && first.err().contains("remaining"), first.err());
    assertEquals(
        "done infeasible null, done infeasible null, done optimal 41, done feasible 41, "
            + "unsupported unknown null, done infeasible null, "
            + "unsupported unknown null, done feasible 41",
        String.join(
            ", ",
            campaign.runs().stream()
                .map(run -> run.outcome() + " " + run.status() + " " + run.objective())
                .toList()));
    assertTrue(Cli.run("campaign", "status", campaign.out).out().startsWith("8 of 8 runs"));

    campaign.write("spec.toml", SMALL.replace("[4, 7]", "[7, 4.0]"));
    Files.move(campaign.dir.resolve("tiny.csv"), campaign.dir.resolve("=1+1.csv"));
    assertTrue(campaign.run().err().contains("8 stored, 0 unsupported, 0 to run"));
    assertEquals("=1+1", campaign.runs().get(0).task().instance().name());

    campaign.write("spec.toml", SMALL.replace("[4, 7]", "[4, 7, 8]"));
    assertTrue(campaign.run("--dry-run").out().contains("8 stored, 1 unsupported, 3 to run"));

    campaign.write("=1+1.csv", CampaignFolder.TINY.replace("3,30", "3,31"));
    assertTrue(campaign.run().err().contains("0 stored"));
    assertEquals("42", campaign.runs().get(2).objective().toString());
    assertEquals(13, Files.readAllLines(campaign.out.resolve("runs.csv")).size());
  }

  @Test
  void killedAndResumedByTwoProcessesAtOnceItEqualsAnUnbrokenCampaign() throws Exception {
    CampaignFolder unbroken = new CampaignFolder(temp.resolve("whole"), REPEATABLE);
    unbroken.run();
    CampaignFolder broken = new CampaignFolder(temp.resolve("broken"), REPEATABLE);
    Process process = broken.process("--jobs", 1).start();
    try {
      CampaignFolder.await("a run", () -> !broken.runs().isEmpty());
    } finally {
      process.destroyForcibly().waitFor();
    }
    List<Run> survivors = broken.runs();
    assertTrue(survivors.size() < 16, "it was over before it was killed");

    Process one = broken.process().start();
    Process other = broken.process().start();
    assertEquals(List.of(0, 0), List.of(one.waitFor(), other.waitFor()), broken.log());
    assertEquals(16, broken.runs().size());
    assertEquals(unbroken.answers(), broken.answers());
    assertTrue(broken.runs().containsAll(survivors));
    assertTrue(broken.log().contains("16 stored"), broken.log());
  }

  @Test
  void aDamagedRunIsMadeAgainOnceTheStoreCanBeWritten() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, REPEATABLE.replace("20000", "10"));
    campaign.run();
    List<String> answers = campaign.answers();
    String key = campaign.runs().get(0).task().key();
    Path file = campaign.out.resolve("store/runs/" + key.substring(0, 2) + "/" + key + ".json");
    Files.writeString(file, Files.readString(file).substring(0, 100));
    Path obstacle = Files.writeString(campaign.out.resolve("store/set-aside"), "");

    Cli refused = Cli.run(campaign.command());
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("repeat the command to resume"), refused.err());
    Files.delete(obstacle);
    assertTrue(campaign.run().err().contains("15 stored"));
    assertEquals(answers, campaign.answers());
  }

  @Test
  void resultsBesideTheProjectsAreNotTakenForProjects() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, SMALL.replace("[4, 7]", "4"));
    Object[] command = {"campaign", "run", campaign.spec, "--out", campaign.dir};
    assertEquals(0, Cli.run(command).status());
    assertTrue(Cli.run(command).err().contains("4 runs: 4 stored"));
  }

  @Test
  void aScheduleWithItsOptionsGivesTheAnswerOfSolve() throws IOException {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            "instances = 'depot.xer'\noptions = 'depot-options.csv'\nmodels = 'nominal'\ntheta = 0.3\nsolvers = 'exact'\ntime_limit = 60");
    Path schedule = Files.copy(Path.of("../examples/depot.xer"), campaign.dir.resolve("depot.xer"));
    assertRefused("line 2: options: no file matches", campaign.command());
    Path options =
        Files.copy(
            Path.of("../examples/depot-options.csv"), campaign.dir.resolve("depot-options.csv"));
    campaign.run();
    Run run = campaign.runs().get(0);
    String answer =
        Cli.run("solve", schedule, "--options", options, "--theta", 0.3, "--json").out();
    assertTrue(run.objective().signum() > 0);
    assertTrue(
        answer.startsWith("{\"status\":\"optimal\",\"objective\":" + run.objective() + ","),
        answer);
  }

  @Test
  void aDryRunCountsAndWritesNothing() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, SMALL);
    assertEquals(
        """
        8 runs: 0 stored, 2 unsupported, 6 to run
        their time limits add up to 3 min 0 s
        1 at a time, they take at most 3 min 0 s, or 3 min 27 s if every solver hangs, plus start-up
        """,
        campaign.run("--dry-run", "--jobs", 1).out());
    assertFalse(Files.exists(campaign.out));
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsWritten() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, SMALL);
    assertRefused("--jobs is 0", campaign.command("--jobs", 0));
    assertRefused("unknown executor", campaign.command("--executor", "pbs"));
    assertRefused("need --executor slurm", campaign.command("--partition", "x"));
    assertRefused("need --executor slurm", campaign.command("--sbatch-option=--partition=long"));
    assertRefused("add --out", "campaign", "run", campaign.spec);
    assertRefused("cannot write", "campaign", "run", campaign.spec, "--out", campaign.spec);
    assertRefused("holds no campaign", "campaign", "status", campaign.dir);
    campaign.write("spec.toml", SMALL + "threads = 4000\n");
    assertRefused("4000 threads", campaign.command());
    assertFalse(Files.exists(campaign.out));
  }

  private static void assertRefused(String cause, Object... command) {
    Cli cli = Cli.run(command);
    assertEquals(2, cli.status(), cli.err());
    assertTrue(cli.err().contains(cause), cli.err());
  }
}
