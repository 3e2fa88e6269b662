package dtctp.campaigns.slurm;

import dtctp.campaigns.process.JavaCommand;
import dtctp.campaigns.running.CampaignPaths;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.GracePeriods;
import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One array: tasks that need the same resources, in a shard for each element. */
record JobArray(List<List<Task>> shards, JobResources resources) {
  /** Long enough to repay starting a JVM, and short enough to fit a scheduler's gaps. */
  private static final double SHARD_SECONDS = 600;

  /** Even a small campaign is spread this wide. */
  private static final int LEAST_SHARDS = 8;

  /** Only for dealing out runs that have no time limit. */
  private static final double UNTIMED_SECONDS = 30;

  private static final double SECONDS_AROUND_A_RUN = 5;
  private static final int MINUTES_AROUND_A_SHARD = 5;

  /** The next arrays to submit. Tasks beyond the array limit are left for a later round. */
  static List<JobArray> pack(List<Task> tasks, ClusterLimits cluster, SbatchOptions user) {
    Map<List<Number>, List<Task>> alike = new LinkedHashMap<>();
    for (Task task : tasks) {
      List<Number> needs = List.of(task.limits().threads(), task.limits().memoryMib());
      alike.computeIfAbsent(needs, unused -> new ArrayList<>()).add(task);
    }
    return alike.values().stream()
        .map(same -> deal(same, cluster.arraySize(), JobResources.of(same, cluster, user)))
        .toList();
  }

  private static JobArray deal(List<Task> tasks, int arraySize, JobResources resources) {
    double total = tasks.stream().mapToDouble(JobArray::expectedSeconds).sum();
    double target = Math.min(total / Math.min(LEAST_SHARDS, arraySize), SHARD_SECONDS);
    // Half of the job's time is kept for start-up, hung solvers and runs that are made again.
    double room = resources.mostMinutes() * 30.0;
    List<List<Task>> shards = new ArrayList<>();
    double filled = Double.POSITIVE_INFINITY;
    for (Task task : tasks) {
      if (filled >= target * (1 - 1e-9) || filled + expectedSeconds(task) > room) {
        if (shards.size() == arraySize) {
          break;
        }
        shards.add(new ArrayList<>());
        filled = 0;
      }
      shards.get(shards.size() - 1).add(task);
      filled += expectedSeconds(task);
    }
    return new JobArray(shards, resources);
  }

  private static double expectedSeconds(Task task) {
    return task.limits().seconds() == null ? UNTIMED_SECONDS : GracePeriods.limit(task) + 0.1;
  }

  /** sbatch's options for the first so many elements. The user's come last, and so override. */
  List<String> options(int elements, SbatchOptions user) {
    List<String> options = new ArrayList<>();
    options.add("--array=0-" + (elements - 1) + (user.jobs == null ? "" : "%" + user.jobs));
    options.addAll(List.of("--job-name=dtctp", "--ntasks=1", "--no-requeue", "--output=/dev/null"));
    options.add("--cpus-per-task=" + resources.cpus());
    if (!user.setsThreadsPerCore()) {
      options.add("--threads-per-core=1"); // Otherwise a CPU may be half of a core.
    }
    if (resources.memoryMib() > 0) {
      options.add("--mem=" + resources.memoryMib() + "M");
    }
    double longest = shards.stream().mapToDouble(JobArray::longestSeconds).max().orElse(0);
    if (Double.isFinite(longest)) {
      long minutes = (long) Math.ceil(longest / 60) + MINUTES_AROUND_A_SHARD;
      options.add("--time=" + Math.min(minutes, resources.mostMinutes()));
    }
    options.addAll(user.words());
    return options;
  }

  private static double longestSeconds(List<Task> shard) {
    return shard.stream().mapToDouble(task -> GracePeriods.kill(task) + SECONDS_AROUND_A_RUN).sum();
  }

  /** Writes the shards and the batch script. Only quoted paths reach the shell, and no name. */
  Path write(Store store, CampaignPaths paths, Path folder) {
    for (int element = 0; element < shards.size(); element++) {
      store.writeTasks(ShardMain.file(folder, Integer.toString(element)), shards.get(element));
    }
    String command =
        JavaCommand.of(List.of(), ShardMain.class, paths.results(), paths.specFolder(), folder)
            .stream()
            .map(JobArray::quoted)
            .collect(Collectors.joining(" "));
    Path script = folder.resolve("job.sh");
    OutputFile.write(
        script,
        """
        #!/bin/sh
        exec >>%s/"$SLURM_ARRAY_TASK_ID.log" 2>&1
        # The node may lack the user's locale, and Java could then open only ASCII paths.
        [ -z "$(locale 2>&1 >/dev/null)" ] || export LC_ALL=C.UTF-8
        exec %s "$SLURM_ARRAY_TASK_ID"
        """
            .formatted(quoted(folder.toString()), command));
    return script;
  }

  private static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }
}
