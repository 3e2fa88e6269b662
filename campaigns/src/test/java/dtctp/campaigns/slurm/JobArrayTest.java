package dtctp.campaigns.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.Tasks;
import dtctp.core.InputException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What is asked of Slurm. Each task has a memory limit of 2,048 MiB. */
class JobArrayTest {
  private static final String SINFO =
      """
      short* 4000 30:00 8
      short* 9000+ 30:00 16+
      long 9000 2-01:00:00 8
      tight 2100 infinite 8
      small 2000 infinite 8
      unsized 1 8:00 1
      """;

  private static List<Task> tasks(int count, double seconds) {
    return IntStream.range(0, count).mapToObj(seed -> Tasks.of("p", "ga", seed, seconds)).toList();
  }

  /** A word of the form NAME=VALUE is a variable, and {@code _} is a space within a word. */
  private static SbatchOptions user(String words) {
    List<String> all = words.isEmpty() ? List.of() : List.of(words.split(" ", -1));
    Map<String, String> environment =
        words.matches("[A-Z_]+=.*") ? Map.ofEntries(variable(all.get(0))) : Map.of();
    List<String> extra =
        all.stream().skip(environment.size()).map(w -> w.replace('_', ' ')).toList();
    return new SbatchOptions(null, null, extra, null, environment);
  }

  private static Map.Entry<String, String> variable(String word) {
    return Map.entry(word.replaceFirst("=.*", ""), word.replaceFirst(".*=", ""));
  }

  private static JobArray pack(List<Task> tasks, SbatchOptions user) {
    return JobArray.pack(tasks, ClusterLimits.parse("", SINFO, user.partitions()), user).get(0);
  }

  private static List<String> options(double seconds, String words) {
    return pack(tasks(1, seconds), user(words)).options(1, user(words));
  }

  @Test
  void everyTaskIsDealtOnceIntoShardsOfAboutTenMinutes() {
    List<List<Task>> shards = pack(tasks(500, 60), user("-plong")).shards();
    assertEquals(50, shards.size());
    assertEquals(tasks(500, 60), shards.stream().flatMap(List::stream).toList());
  }

  @Test
  void asksForNoMoreThanTheClusterAllows() {
    SbatchOptions user = new SbatchOptions("unsized", "a", List.of("--qos=long"), 2, Map.of());
    String config = "MaxArraySize     = 1001\nSchedulerParameters = max_array_tasks=3";
    JobArray array =
        JobArray.pack(tasks(500, 60), ClusterLimits.parse(config, SINFO, user.partitions()), user)
            .get(0);
    List<String> options = array.options(array.shards().size(), user);
    assertTrue(
        options.containsAll(
            List.of("--array=0-2%2", "--time=8", "--partition=unsized", "--account=a")),
        options.toString());
    assertFalse(options.toString().contains("--mem"));
    assertEquals("--qos=long", options.get(options.size() - 1));
  }

  @ParameterizedTest
  @CsvSource({
    "SBATCH_PARTITION=long",
    "-p long",
    "-plong",
    "-p_long",
    "--partition=long",
    "--partition long",
    "--part=long",
    "SBATCH_PARTITION=short -plong",
    "-pshort -plong",
    "'-pshort,long'"
  })
  void theTimeComesFromThePartitionThatSbatchWillUse(String words) {
    assertTrue(options(3600, words).contains("--time=69"), options(3600, words).toString());
  }

  @ParameterizedTest
  @CsvSource({
    "3600, '', 'needs 61 min with its start-up, and partition short allows 30; lower time_limit'",
    "1800, '', 'needs 31 min'",
    "3600, SBATCH_PARTITION=long -pshort, 'partition short allows 30'",
    "3600, -plong --time=1:00:00, 'the --time given to sbatch allows 60'",
    "10, -psmall, 'needs 2048 MiB of memory, and partition small allows 2000; lower memory_limit'",
    "10, -psmall --mem-bind=local, 'needs 2048 MiB'"
  })
  void aRunThatCannotFitIsRefused(double seconds, String words, String cause) {
    String message = assertThrows(InputException.class, () -> options(seconds, words)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "'', --mem=2560M",
    "-ptight, --mem=2100M",
    "-phidden, --mem=2560M",
    "-psmall --mem-per-cpu=1G, --mem-per-cpu=1G"
  })
  void memoryIsAskedForOnce(String words, String expected) {
    assertEquals(
        List.of(expected), options(10, words).stream().filter(o -> o.startsWith("--mem")).toList());
  }

  @Test
  void shardsShrinkToTheTimeThatTheUserGives() {
    assertEquals(2, pack(tasks(500, 60), user("-t 5")).shards().get(0).size());
  }

  @Test
  void asksForWholeCoresUnlessTheUserHasDecided() {
    assertTrue(options(10, "").contains("--threads-per-core=1"));
    assertFalse(options(10, "--hint=multithread").contains("--threads-per-core=1"));
  }

  @Test
  void aHyperthreadIsNoCore() {
    ClusterLimits cluster = ClusterLimits.parse("", "main* 64000 infinite 2 2", List.of());
    Task one = tasks(1, 10).get(0);
    List<Task> wide =
        List.of(
            Task.of(
                one.instance(),
                one.asked(),
                one.solver(),
                1,
                new RunLimits(10.0, null, null, null, 2, 2048)));
    assertTrue(
        assertThrows(InputException.class, () -> JobArray.pack(wide, cluster, user("")))
            .getMessage()
            .contains("needs 2 cores, and partition main allows 1"));
    assertEquals(
        2, JobArray.pack(wide, cluster, user("--hint=multithread")).get(0).resources().cpus());
  }

  @ParameterizedTest
  @CsvSource({
    "90, 90",
    "30:01, 31",
    "1:30:00, 90",
    "1-2, 1560",
    "1-2:03, 1563",
    "2-01:00:01, 2941"
  })
  void readsEveryFormOfTime(String text, long minutes) {
    assertEquals(minutes, ClusterLimits.minutes(text));
  }
}
