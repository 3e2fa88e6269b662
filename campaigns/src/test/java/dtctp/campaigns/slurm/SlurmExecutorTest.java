package dtctp.campaigns.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.running.CampaignPaths;
import dtctp.campaigns.running.ProgressLog;
import dtctp.campaigns.slurm.ModelCluster.Failure;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.Tasks;
import dtctp.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which real clusters hide, refuse and lose things. */
class SlurmExecutorTest {
  @TempDir Path dir;
  private final List<String> notes = new ArrayList<>();
  private Store store;
  private ModelCluster cluster;
  private List<Task> tasks = tasks(3);

  @BeforeEach
  void startCluster() {
    store = Store.create(dir);
    cluster = new ModelCluster(store);
  }

  /** Each is long enough to get an array element of its own. */
  private static List<Task> tasks(int count) {
    return IntStream.range(0, count).mapToObj(seed -> Tasks.of("p", "ga", seed, 600)).toList();
  }

  /** Tasks that need two arrays. */
  private static List<Task> ofTwoSizes() {
    Task one = tasks(1).get(0);
    RunLimits wider = new RunLimits(600.0, null, null, null, 2, 2048);
    return List.of(one, Task.of(one.instance(), one.asked(), one.solver(), 1, wider));
  }

  private void execute(Map<String, String> environment, String... extra) {
    new SlurmExecutor(new SbatchOptions(null, null, List.of(extra), null, environment), cluster)
        .execute(new CampaignPaths(dir, dir, dir), tasks, new ProgressLog(tasks, 1, notes::add));
  }

  private String refusal(Map<String, String> environment, String... extra) {
    return assertThrows(InputException.class, () -> execute(environment, extra)).getMessage();
  }

  private void assertEachRunWasMadeOnceIn(Integer... arraySizes) {
    assertEquals(
        List.of(arraySizes), cluster.submitted.stream().map(ModelCluster.Job::elements).toList());
    assertEquals(tasks.size(), cluster.runsMade);
    assertTrue(tasks.stream().allMatch(store::holds));
    assertEquals(List.of(), cluster.cancelled);
  }

  private void assertNoted(String text) {
    assertTrue(notes.stream().anyMatch(note -> note.contains(text)), notes.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "SQUEUE_PARTITION, other, --qos=a",
    "SQUEUE_STATES, pending, --qos=a",
    "SLURM_CLUSTERS, far, --qos=a",
    "SBATCH_CLUSTERS, far, --qos=a",
    "HOME, /, --clusters=far",
    "HOME, /, '--clusters=near,far'",
    "HOME, /, --clusters=all"
  })
  void jobsThatSqueueWouldHideAreAwaited(String variable, String value, String option) {
    execute(Map.of(variable, value), option);
    assertEachRunWasMadeOnceIn(3);
  }

  @Test
  void aLaterCommandFindsTheJobsOnAnotherClusterWithoutBeingTold() {
    cluster.squeueFailures.addAll(Collections.nCopies(3, "squeue: error: Invalid user"));
    refusal(Map.of(), "--clusters=far");
    execute(Map.of());
    assertNoted("submitted earlier: 1 on far");
    assertEachRunWasMadeOnceIn(3);
  }

  @Test
  void aRefusalCancelsTheArraysBeforeItOnTheirOwnCluster() {
    tasks = ofTwoSizes();
    cluster.sbatchFailures.add(new Failure(ModelCluster.TIMED_OUT, true));
    cluster.sbatchFailures.add(
        new Failure("sbatch: error: QOSMaxCpuPerJobLimit\n" + ModelCluster.POLICY, false));
    String message = refusal(Map.of("SCANCEL_PARTITION", "other"), "--clusters=far");
    assertTrue(message.contains("QOSMaxCpuPerJobLimit"), message);
    assertEquals(List.of("1 on far"), cluster.cancelled);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbatch: error: QOSMaxSubmitJobPerUserLimit\n", ""})
  void moreRunsThanTheSubmitLimitGoInRounds(String limitName) {
    tasks = tasks(60);
    cluster.maxSubmitJobs = 50;
    cluster.limitName = limitName;
    execute(Map.of());
    assertEachRunWasMadeOnceIn(30, 30);
  }

  @Test
  void anArrayWithNoRoomFollowsTheOneBefore() {
    tasks = ofTwoSizes();
    cluster.maxSubmitJobs = 1;
    cluster.limitName = "";
    execute(Map.of());
    assertEachRunWasMadeOnceIn(1, 1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Resource temporarily unavailable",
        "Unable to create job record, try again",
        "MaxJobCount limit reached"
      })
  void aFullQueueIsAwaitedAndCancelsNothing(String cause) {
    tasks = ofTwoSizes();
    cluster.sbatchFailures.add(new Failure(ModelCluster.TIMED_OUT, true));
    cluster.sbatchFailures.addAll(
        Collections.nCopies(
            100, new Failure("sbatch: error: Batch job submission failed: " + cause, false)));
    execute(Map.of());
    assertEquals(List.of(), cluster.cancelled);
    assertEachRunWasMadeOnceIn(1, 1);
  }

  @Test
  void waitsWhileOtherJobsFillTheSubmitLimit() {
    cluster.fullUntil = 5000;
    execute(Map.of());
    assertNoted("leaves no room");
    assertEachRunWasMadeOnceIn(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"sbatch: error: AssocMaxSubmitJobLimit\n", ""})
  void aPolicyThatNoArrayMeetsIsPassedOn(String limitName) {
    cluster.maxSubmitJobs = 0;
    cluster.limitName = limitName;
    assertTrue(refusal(Map.of()).contains("violates accounting"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anSbatchThatTimesOutNeitherEndsTheCampaignNorDoublesAJob(boolean accepted) {
    tasks = ofTwoSizes();
    cluster.sbatchFailures.add(new Failure(ModelCluster.TIMED_OUT, accepted));
    execute(Map.of());
    assertNoted("Socket timed out");
    assertEachRunWasMadeOnceIn(1, 1);
  }

  @Test
  void aRestartingControllerIsAwaitedAloud() {
    cluster.squeueFailures.addAll(
        Collections.nCopies(10, "Unable to contact slurm controller (connect failure)"));
    execute(Map.of());
    assertNoted("squeue failed, trying again in 1 s: Unable to contact");
    assertEachRunWasMadeOnceIn(3);
  }

  @ParameterizedTest
  @CsvSource({"squeue: unrecognized option '--me', 5", "Unable to contact slurm controller, 1000"})
  void aLastingSqueueErrorEndsTheCommandAndLeavesTheJobs(String error, double mostSeconds) {
    cluster.squeueFailures.addAll(Collections.nCopies(1000, error));
    assertTrue(refusal(Map.of()).contains(error));
    assertTrue(cluster.now() < mostSeconds, cluster.now() + " s");
    assertEquals(List.of(), cluster.cancelled);
  }

  @Test
  void filesThatAppearAMinuteAfterTheirJobAreNotMadeTwice() {
    cluster.fileDelay = 60;
    execute(Map.of());
    assertNoted("waiting for the files of 3 runs");
    assertEachRunWasMadeOnceIn(3);
  }

  @Test
  void givesUpOnJobsThatStoreNothing() {
    cluster.jobsWork = false;
    assertTrue(refusal(Map.of()).startsWith("3 rounds of Slurm jobs stored no run"));
    assertEquals(3, cluster.submitted.size());
  }
}
