package dtctp.campaigns.running;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.spec.CampaignPlan;
import dtctp.campaigns.spec.CampaignSpec;
import dtctp.campaigns.store.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** From a spec to stored runs, on real workers. */
@EnabledOnOs(OS.LINUX)
class CampaignTest {
  private static final String ANSWER = "echo '{\"modes\": [2]}'\n";

  @TempDir Path dir;
  private final List<String> notes = new CopyOnWriteArrayList<>();

  /** Each script is an outside solver. Mode 2 of the one activity is on time, and costs 10. */
  private Campaign campaign(String lines, Map<String, String> scripts, boolean retryFailed)
      throws IOException {
    Files.writeString(
        dir.resolve("tiny.csv"), "activity,predecessors,duration,cost\na,,2,20\na,,4,10\na,,9,1\n");
    StringBuilder spec = new StringBuilder("instances = 'tiny.csv'\n" + lines + "\n");
    for (Map.Entry<String, String> script : scripts.entrySet()) {
      Files.writeString(dir.resolve(script.getKey() + ".sh"), script.getValue());
      spec.append("solver.%s.command = ['sh', '%1$s.sh']\n".formatted(script.getKey()));
    }
    CampaignPlan plan =
        CampaignSpec.read(Files.writeString(dir.resolve("spec.toml"), spec), notes::add);
    return new Campaign(plan, new LocalExecutor(1), retryFailed, false);
  }

  private String run(Campaign campaign) {
    return campaign.run(dir.resolve("out"), notes::add, out -> "done");
  }

  private List<String> rows() {
    Store store = Store.open(dir.resolve("out"));
    List<String> rows = new ArrayList<>();
    store.forEachTask(
        task ->
            rows.add(
                store
                    .read(task)
                    .map(run -> run.outcome() + " " + run.status() + " " + run.objective())
                    .orElse("missing")));
    return rows;
  }

  private void assertNoted(String text) {
    assertTrue(notes.stream().anyMatch(note -> note.contains(text)), notes.toString());
  }

  @Test
  void theForecastTheRunsAndTheStatusAgree() throws IOException {
    Campaign campaign =
        campaign(
            "models = 'slack'\ngamma = 0\nsolvers = ['exact', 'benders']\ndeadline = [1, 5]\ntime_limit = 100",
            Map.of(),
            false);
    assertEquals(
        """
        4 runs: 0 stored, 2 unsupported, 2 to run
        their time limits add up to 3 min 20 s
        1 at a time, they take at most 3 min 20 s, or 3 min 36 s if every solver hangs, plus start-up
        """,
        campaign.forecast(dir.resolve("out"), notes::add));
    assertEquals("done", run(campaign));
    assertEquals(
        List.of(
            "done infeasible null",
            "unsupported unknown null",
            "done optimal 10",
            "unsupported unknown null"),
        rows());
    assertTrue(campaign.forecast(dir.resolve("out"), notes::add).startsWith("4 runs: 4 stored"));

    Store store = Store.open(dir.resolve("out"));
    store.forEachTask(
        task -> {
          if (task.solver().label().equals("exact")) {
            store.setAside(task);
          }
        });
    assertEquals(
        """
        2 of 4 runs finished, 0 failed
        the time limits of the rest add up to 3 min 20 s
        repeat `campaign run` to resume

        solver done timeout crashed invalid unsupported missing
        exact 0 0 0 0 0 2
        benders 0 0 0 0 2 0
        """,
        CampaignStatus.of(dir.resolve("out")).replaceAll(" +", " "));
  }

  @Test
  void aFailureKeepsWhatCameBeforeItAndIsMadeAgainOnlyOnRequest() throws IOException {
    String lines =
        "models = 'nominal'\ndeadline = 5\ntime_limit = 60\nmemory_limit = 64\nsolvers = ['fails', 'hoards', 'lies', 'silent']";
    String unlessMended = "[ -e mended ] && " + ANSWER.strip() + " && exit\n";
    Map<String, String> scripts =
        Map.of(
            "fails", unlessMended + ANSWER + "seq 500 >&2; exit 3",
            "hoards", unlessMended + ANSWER + "head -c 300000000 /dev/zero | tail | sleep 300",
            "lies", unlessMended + "echo '{\"modes\": [3]}'",
            "silent", unlessMended + "true");
    run(campaign(lines, scripts, false));
    assertNoted("crashed: fails on tiny, nominal, seed 1: exit status 3 ... 500");
    assertNoted("over the limit of 64 MiB");
    assertTrue(
        CampaignStatus.of(dir.resolve("out"))
            .startsWith("4 of 4 runs finished, 3 failed, 1 without an answer"));

    Files.writeString(dir.resolve("mended"), "");
    run(campaign(lines, scripts, false));
    assertEquals(
        List.of(
            "crashed feasible 10",
            "crashed feasible 10",
            "invalid unknown null",
            "done unknown null"),
        rows());
    run(campaign(lines, scripts, true));
    assertEquals(Collections.nCopies(4, "done feasible 10"), rows());
  }

  @Test
  void aSolverThatHangsIsKilledAndOneThatWasStoppedRunsAgain() throws IOException {
    run(
        campaign(
            "models = 'nominal'\ndeadline = 5\ntime_limit = 1\nsolvers = ['hangs', 'held']",
            Map.of(
                "hangs",
                ANSWER + "sleep 300",
                "held",
                "[ -e once ] || { : >once; kill -STOP $PPID; sleep 300; }\n" + ANSWER),
            false));
    assertEquals(List.of("timeout feasible 10", "done feasible 10"), rows());
    assertNoted("suspended: held on tiny");
  }
}
