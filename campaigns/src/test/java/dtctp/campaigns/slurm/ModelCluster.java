package dtctp.campaigns.slurm;

import dtctp.campaigns.process.CommandResult;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.Tasks;
import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.stream.Collectors;

/** Stands in for Slurm's commands, with their wording, on a clock that only pauses advance. */
final class ModelCluster implements SubmitHost {
  static final String TIMED_OUT = "error: Socket timed out on send/recv operation";
  static final String POLICY =
      "sbatch: error: Batch job submission failed: Job violates accounting/QOS policy (job submit"
          + " limit, user's size and/or time limits)";
  private static final double JOB_SECONDS = 100;

  /** A failure of sbatch, and whether the controller took the job all the same. */
  record Failure(String message, boolean accepted) {}

  record Job(int id, String cluster, int elements, Path script, double end) {}

  final List<Job> submitted = new ArrayList<>();
  final List<String> cancelled = new ArrayList<>();
  final Queue<Failure> sbatchFailures = new ArrayDeque<>();
  final Queue<String> squeueFailures = new ArrayDeque<>();
  int maxSubmitJobs = Integer.MAX_VALUE;
  String limitName = "sbatch: error: AssocMaxSubmitJobLimit\n";
  double fullUntil;
  double fileDelay;
  boolean jobsWork = true;
  int runsMade;

  private final Store store;
  private final List<Job> unwritten = new ArrayList<>();
  private double now;

  ModelCluster(Store store) {
    this.store = store;
  }

  @Override
  public double now() {
    return now;
  }

  @Override
  public void pause(double seconds) {
    now += seconds;
    for (Job job : jobsWork ? List.copyOf(unwritten) : List.<Job>of()) {
      Path folder = job.script().getParent();
      for (int element = 0; element < job.elements() && now >= job.end(); element++) {
        OutputFile.write(ShardMain.finishMark(folder, "" + element), "");
        if (now >= job.end() + fileDelay) {
          Store.readTasks(ShardMain.file(folder, "" + element), this::make);
          unwritten.remove(job);
        }
      }
    }
  }

  private void make(Task task) {
    runsMade++;
    store.write(Tasks.run(task));
  }

  @Override
  public CommandResult run(List<String> command, Map<String, String> environment) {
    String cluster = option(command, "--clusters=", environment.getOrDefault("SLURM_CLUSTERS", ""));
    return switch (command.get(0)) {
      case "scontrol" -> ok("MaxArraySize = 1001");
      case "sinfo" -> ok("main* 64000 2:00:00 32");
      case "sbatch" ->
          sbatch(
              command,
              option(command, "--clusters=", environment.getOrDefault("SBATCH_CLUSTERS", cluster)));
      case "squeue" -> squeue(cluster, environment);
      default -> {
        if (!environment.containsKey("SCANCEL_PARTITION")) {
          cancelled.add(new JobId(command.get(command.size() - 1), cluster).toString());
        }
        yield ok("");
      }
    };
  }

  private CommandResult sbatch(List<String> command, String clusters) {
    int elements = Integer.parseInt(option(command, "--array=0-", "")) + 1;
    int queued = submitted.stream().filter(job -> job.end() > now).mapToInt(Job::elements).sum();
    if (now < fullUntil || (long) queued + elements > maxSubmitJobs) {
      return new CommandResult(false, "", limitName + POLICY);
    }
    String cluster = clusters.replaceFirst(".*,|all", clusters.equals("all") ? "far" : "");
    Path script = Path.of(command.get(command.size() - 1));
    Job job = new Job(submitted.size() + 1, cluster, elements, script, now + JOB_SECONDS);
    Failure failure = sbatchFailures.poll();
    if (failure == null || failure.accepted()) {
      submitted.add(job);
      unwritten.add(job);
    }
    return failure != null
        ? new CommandResult(false, "", failure.message())
        : ok(job.id() + (cluster.isEmpty() ? "" : ";" + cluster));
  }

  private CommandResult squeue(String asked, Map<String, String> environment) {
    if (!submitted.isEmpty() && !squeueFailures.isEmpty()) {
      return new CommandResult(false, "", squeueFailures.remove());
    }
    String cluster = asked.equals("all") ? "far" : asked;
    boolean filtered = environment.keySet().stream().anyMatch(name -> name.startsWith("SQUEUE_"));
    return ok(
        (cluster.isEmpty() ? "" : "CLUSTER: " + cluster + "\n")
            + (now < fullUntil ? "999 /other/job.sh\n" : "")
            + submitted.stream()
                .filter(job -> job.end() > now && job.cluster().equals(cluster) && !filtered)
                .map(job -> job.id() + " " + job.script())
                .collect(Collectors.joining("\n")));
  }

  private static String option(List<String> command, String prefix, String fallback) {
    return command.stream()
        .filter(word -> word.startsWith(prefix))
        .map(word -> word.substring(prefix.length()))
        .findFirst()
        .orElse(fallback);
  }

  private static CommandResult ok(String out) {
    return new CommandResult(true, out, "");
  }
}
