package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.abort;

import dtctp.campaigns.process.CommandResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs the cluster of {@code scripts/slurm-cluster}, and never submits to any other. */
class CampaignSlurmTest {
  /** It notes its node, and holds on while the file {@code hold} exists. */
  private static final String PROBE =
      """
      echo "$SLURMD_NODENAME" >>nodes
      while [ -e hold ]; do sleep 0.1; done
      echo '{"modes": [2, 1]}'
      """;

  private static final String PROBES =
      """
      instances = ["tiny.csv"]
      models = ["nominal"]
      solvers = ["<i>a&b_50% $(false)'"]
      deadline = 7
      seeds = [1, 2]
      time_limit = 200
      [solver."<i>a&b_50% $(false)'"]
      command = ["sh", "probe.sh"]
      """;

  @TempDir Path temp;

  @BeforeEach
  void needsTheCluster() {
    if (System.getenv("DTCTP_TEST_SLURM") == null) {
      String reason = "Slurm test skipped: no test cluster; scripts/slurm-cluster starts one";
      System.err.println(reason);
      abort(reason);
    }
    CommandResult nodes = CommandResult.of(List.of("sinfo", "--noheader", "--format=%N"));
    assertEquals("node[1-2]", nodes.out(), "DTCTP_TEST_SLURM is set, but: " + nodes.error());
  }

  @Test
  void resultsEqualALocalRun() throws IOException {
    CampaignFolder local = new CampaignFolder(temp.resolve("a"), CampaignCommandTest.REPEATABLE);
    CampaignFolder slurm = new CampaignFolder(temp.resolve("b"), CampaignCommandTest.REPEATABLE);
    local.run();
    Cli cli =
        slurm.run(
            "--executor=slurm",
            "--sbatch-option=--partition=main",
            "--account=a",
            "--sbatch-option=--comment=a b");
    assertEquals(16, slurm.runs().size());
    assertEquals(local.answers(), slurm.answers());
    assertTrue(cli.err().contains("16 runs in 4 array elements"), cli.err());
    assertFalse(Files.exists(slurm.out.resolve("store/slurm")));
  }

  @Test
  void resumesAfterALostCommandAndACancelledJob() throws Exception {
    CampaignFolder campaign = new CampaignFolder(temp, PROBES);
    campaign.write("probe.sh", PROBE);
    Path nodes = campaign.write("nodes", "");
    Path hold = campaign.write("hold", "");
    Process first = campaign.process("--executor=slurm").start();
    try {
      CampaignFolder.await("both nodes", () -> Files.readAllLines(nodes).size() == 2);
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertEquals(Set.of("node1", "node2"), Set.copyOf(Files.readAllLines(nodes)));

    ProcessBuilder filtered = campaign.process("--executor=slurm");
    filtered.environment().put("SQUEUE_PARTITION", "other");
    Process second = filtered.start();
    try {
      CampaignFolder.await("the old job", () -> campaign.log().contains("submitted earlier"));
      assertEquals(1, jobs(campaign).size());
      assertTrue(CommandResult.of(List.of("scancel", jobs(campaign).get(0))).ok());
      CampaignFolder.await("a new job", () -> jobs(campaign).size() == 2);
      Files.delete(hold);
      assertEquals(0, second.waitFor(), campaign.log());
    } finally {
      second.destroy();
    }
    assertEquals(
        List.of("done 40", "done 40"),
        campaign.runs().stream().map(run -> run.outcome() + " " + run.objective()).toList());
  }

  @Test
  void slurmsRefusalIsPassedOn() throws IOException {
    CampaignFolder campaign = new CampaignFolder(temp, PROBES);
    campaign.write("probe.sh", PROBE);
    Cli cli = Cli.run(campaign.command("--executor=slurm", "--partition=absent"));
    assertEquals(2, cli.status());
    assertTrue(cli.err().contains("invalid partition"), cli.err());
  }

  @Test
  void aRunThatCannotFitIsRefusedBeforeAnythingIsWritten() throws IOException {
    for (String limit : List.of("time_limit = 4000", "time_limit = 1\nmemory_limit = '9G'")) {
      CampaignFolder campaign = new CampaignFolder(temp, PROBES.replace("time_limit = 200", limit));
      campaign.write("probe.sh", PROBE);
      Cli cli = Cli.run(campaign.command("--executor=slurm"));
      assertEquals(2, cli.status());
      assertTrue(cli.err().contains("and partition main allows"), cli.err());
      assertFalse(Files.exists(campaign.out));
    }
  }

  private static List<String> jobs(CampaignFolder campaign) throws IOException {
    return Pattern.compile("submitted Slurm job (\\d+)")
        .matcher(campaign.log())
        .results()
        .map(job -> job.group(1))
        .toList();
  }
}
