package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Real runs that are stopped or crowded out. Other load on the machine changes no verdict here. */
@EnabledOnOs(OS.LINUX)
class CampaignInterferenceTest {
  private static final String ANSWER = "echo '{\"modes\": [2, 1]}'\n";

  @TempDir Path temp;

  private static String once(String name, String script) {
    return "echo >>%s.attempts\n[ -e %s.once ] || { : >%s.once; %s; }\n"
            .formatted(name, name, name, script)
        + ANSWER;
  }

  private static int attempts(CampaignFolder campaign, String name) throws IOException {
    return Files.readAllLines(campaign.dir.resolve(name + ".attempts")).size();
  }

  @Test
  void aSuspendedRunIsMadeAgainAndASleepingOneIsNot() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(
            temp,
            60,
            Map.of(
                "sleeps", once("sleeps", "sleep 2"),
                "alone", once("alone", "(sleep 2; kill -CONT $$) & kill -STOP $$"),
                "worker", once("worker", "kill -STOP $PPID; sleep 2; kill -CONT $PPID")));
    Cli cli = campaign.run();
    assertEquals(
        List.of(1, 2, 2),
        List.of(
            attempts(campaign, "sleeps"),
            attempts(campaign, "alone"),
            attempts(campaign, "worker")),
        cli.err());
    assertTrue(cli.err().contains("suspended: alone on tiny"), cli.err());
    assertFalse(campaign.runs().stream().anyMatch(Run::spoilt));
    assertTrue(campaign.runOfSolver().get("sleeps").cpuSeconds() < 0.5);
  }

  @Test
  void aWorkerThatIsKilledWhileStoppedIsNoTimeoutOfTheSolver() throws IOException {
    CampaignFolder campaign =
        CampaignFolder.ofScripts(
            temp, 1, Map.of("held", once("held", "kill -STOP $PPID; sleep 300")));
    assertTrue(campaign.run().err().contains("suspended: held on tiny"));
    assertEquals("done", campaign.runs().get(0).outcome().toString());
  }

  @Test
  void aRunThatStaysStarvedIsMarkedUntilItIsRetried() throws Exception {
    String cpu =
        Files.readString(Path.of("/proc/self/status"))
            .replaceFirst("(?s).*Cpus_allowed_list:\\s*(\\d+).*", "$1");
    String spin = "taskset -c " + cpu + " sh -c 'while :; do :; done'";
    CampaignFolder campaign =
        CampaignFolder.ofScripts(
            temp,
            60,
            Map.of(
                "crowded",
                "echo >>crowded.attempts\n[ -e quiet ] || timeout 1.5 nice -5 "
                    + spin
                    + "\n"
                    + ANSWER));
    Process rival = new ProcessBuilder("sh", "-c", "exec timeout 60 " + spin).start();
    try {
      assertTrue(campaign.run().err().contains("1/1 runs, 1 suspended or starved"));
    } finally {
      rival.destroy();
      rival.waitFor();
    }
    assertEquals(2, attempts(campaign, "crowded"));
    assertEquals(Interference.STARVED, campaign.runs().get(0).interference());
    assertTrue(campaign.runs().get(0).cpuSeconds() > 0);
    assertTrue(
        Cli.run("campaign", "status", campaign.out)
            .out()
            .contains("0 failed, 1 suspended or starved"));

    campaign.write("quiet", "");
    assertTrue(campaign.run("--dry-run").out().contains("0 to run"));
    campaign.run("--retry-failed");
    assertFalse(campaign.runs().get(0).spoilt());
  }
}
