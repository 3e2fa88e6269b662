package dtctp.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.core.Status;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CampaignWorkerTest {
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "native memory is not measured there")
  void aSolverOnTheClassPathCannotBringTheCampaignDown(@TempDir Path temp) throws Exception {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            """
            instances = ["tiny.csv"]
            models = ["nominal"]
            solvers = ["unruly"]
            deadline = 7
            time_limit = 1
            memory_limit = 256
            [solver.unruly]
            vice = ["shout", "cold", "hang", "die", "throw", "hoard", "leak", "price", "bound", "refuse"]
            """);
    runWithPlugIn(campaign);
    assertEquals(
        List.of(
            "done 50",
            "done 50",
            "timeout 50",
            "crashed 50",
            "crashed 50",
            "crashed 50",
            "crashed 50",
            "invalid null",
            "invalid null",
            "unsupported null"),
        campaign.runs().stream().map(run -> run.outcome() + " " + run.objective()).toList(),
        campaign.log());
    assertTrue(campaign.log().contains("ArithmeticException: on purpose"), campaign.log());
    assertTrue(campaign.log().contains("over the limit of 256 MiB"), campaign.log());
    assertFalse(Files.exists(campaign.out.resolve("store/tmp")));
  }

  @Test
  void aSolversProofOfInfeasibilityIsStored(@TempDir Path temp) throws Exception {
    CampaignFolder campaign =
        new CampaignFolder(
            temp,
            """
            instances = ["tiny.csv"]
            models = ["nominal"]
            solvers = ["unruly"]
            time_limit = 60
            solver.unruly.vice = "refute"
            """);
    runWithPlugIn(campaign);
    assertEquals(Status.INFEASIBLE, campaign.runs().get(0).status());
  }

  private static void runWithPlugIn(CampaignFolder campaign) throws Exception {
    ProcessBuilder builder = Cli.withPlugIn(campaign.process(), campaign.dir, UnrulySolver.class);
    assertEquals(0, builder.start().waitFor(), campaign.log());
  }
}
