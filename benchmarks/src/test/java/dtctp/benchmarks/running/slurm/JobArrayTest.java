package dtctp.benchmarks.running.slurm;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dtctp.benchmarks.store.Task;
import dtctp.benchmarks.store.Tasks;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JobArrayTest {
  private static final List<Task> TASKS =
      IntStream.range(0, 500).mapToObj(seed -> Tasks.of("p", "ga", seed, 60)).toList();

  @Test
  void readsTheLimitsOfTheChosenPartition() {
    String config = "MaxArraySize     = 1001\nSchedulerParameters = max_array_tasks=50";
    String partitions = "short* 4000 30:00\nshort* 9000+ 30:00\nlong 1 2-01:00:00\nany 5 infinite";
    assertEquals(new ClusterLimits(50, 30, 9000), ClusterLimits.parse(config, partitions, null));
    assertEquals(
        new ClusterLimits(50, 2940, 5), ClusterLimits.parse(config, partitions, "long,any"));
  }

  @Test
  void everyTaskIsDealtOnceIntoShardsOfAboutTenMinutes() {
    List<List<Task>> shards = JobArray.pack(TASKS, new ClusterLimits(1001, 600, 1)).get(0).shards();
    assertEquals(50, shards.size());
    assertEquals(TASKS, shards.stream().flatMap(List::stream).toList());
  }

  @Test
  void asksForNoMoreThanTheClusterAllows() {
    ClusterLimits small = new ClusterLimits(3, 8, 1);
    SlurmOptions user = new SlurmOptions("p", "a", List.of("--qos=long"), 2);
    List<String> options = JobArray.pack(TASKS, small).get(0).options(user, small);
    assertTrue(
        options.containsAll(List.of("--array=0-2%2", "--time=8", "--partition=p", "--account=a")),
        options.toString());
    assertFalse(options.toString().contains("--mem"));
    assertEquals("--qos=long", options.get(options.size() - 1));
  }
}
