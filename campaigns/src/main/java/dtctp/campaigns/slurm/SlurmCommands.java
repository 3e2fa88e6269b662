package dtctp.campaigns.slurm;

import dtctp.campaigns.process.CommandResult;
import dtctp.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calls Slurm's commands, and reads what they print. */
final class SlurmCommands {
  static final String LOCAL_CLUSTER = "";
  private static final String EVERY_CLUSTER = "all";

  /** The user's defaults for these would hide jobs and partitions, or keep scancel from them. */
  private static final String FILTER_VARIABLES = "(SQUEUE|SINFO|SCANCEL)_.*|SLURM_CLUSTERS";

  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");
  private static final Pattern QUEUE_ROW = Pattern.compile("(\\d+) (.*)");
  private static final String CLUSTER_HEADING = "CLUSTER: ";

  private final SubmitHost host;
  private final SbatchOptions options;

  SlurmCommands(SubmitHost host, SbatchOptions options) {
    this.host = host;
    this.options = options;
  }

  /** The clusters to which a job may go. */
  List<String> clusters() {
    return options.clusters().isEmpty() ? List.of(LOCAL_CLUSTER) : options.clusters();
  }

  ClusterLimits limits() {
    StringBuilder config = new StringBuilder();
    StringBuilder nodes = new StringBuilder();
    String format = "--format=" + ClusterLimits.SINFO_FORMAT;
    for (String cluster : clusters()) {
      if (!cluster.equals(EVERY_CLUSTER)) { // scontrol speaks to one cluster only.
        config.append(output("scontrol", cluster, List.of("show", "config")) + "\n");
      }
      nodes.append(
          output("sinfo", cluster, List.of("--noheader", "--all", "--exact", format)) + "\n");
    }
    return ClusterLimits.parse(config.toString(), nodes.toString(), options.partitions());
  }

  CommandResult sbatch(List<String> arguments, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(arguments);
    command.add(script.toString());
    return host.run(command, environmentWithout("SBATCH_WAIT"));
  }

  /** From the output of an sbatch that succeeded. */
  static JobId jobId(CommandResult sbatch) {
    return JOB_ID
        .matcher(sbatch.out())
        .results()
        .map(id -> new JobId(id.group(1), Optional.ofNullable(id.group(2)).orElse(LOCAL_CLUSTER)))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () -> new InputException("sbatch gave no job id; check the --sbatch-option values"));
  }

  /** The user's arrays that wait, run or are suspended, each with its script. */
  Map<JobId, String> queue(String cluster, Consumer<String> notes) {
    List<String> arguments = new ArrayList<>(List.of("--me", "--all", "--format=%F %o"));
    if (!cluster.equals(EVERY_CLUSTER)) { // Otherwise only the headings tell a job's cluster.
      arguments.add(0, "--noheader");
    }
    Backoff backoff = new Backoff(host, notes);
    CommandResult result = query("squeue", cluster, arguments);
    while (!result.ok()) {
      backoff.await("squeue", result.error());
      result = query("squeue", cluster, arguments);
    }
    Map<JobId, String> scripts = new LinkedHashMap<>();
    String current = cluster;
    for (String line : result.out().lines().toList()) {
      Matcher row = QUEUE_ROW.matcher(line.strip());
      if (row.matches()) {
        scripts.put(new JobId(row.group(1), current), row.group(2));
      } else if (line.startsWith(CLUSTER_HEADING) && cluster.equals(EVERY_CLUSTER)) {
        current = line.substring(CLUSTER_HEADING.length()).strip();
      }
    }
    return scripts;
  }

  CommandResult cancel(JobId job) {
    return query("scancel", job.cluster(), List.of(job.number()));
  }

  static InputException failure(String command, String error) {
    return new InputException(
        "%s failed: %s\nMend that and repeat the command, or leave out --executor slurm"
            .formatted(command, error));
  }

  private String output(String name, String cluster, List<String> arguments) {
    CommandResult result = query(name, cluster, arguments);
    if (!result.ok()) {
      throw failure(name, result.error());
    }
    return result.out();
  }

  private CommandResult query(String name, String cluster, List<String> arguments) {
    List<String> command = new ArrayList<>(List.of(name));
    if (!cluster.equals(LOCAL_CLUSTER)) {
      command.add("--clusters=" + cluster);
    }
    command.addAll(arguments);
    return host.run(command, environmentWithout(FILTER_VARIABLES));
  }

  private Map<String, String> environmentWithout(String names) {
    Map<String, String> environment = new HashMap<>(options.environment);
    environment.keySet().removeIf(name -> name.matches(names));
    return environment;
  }
}
