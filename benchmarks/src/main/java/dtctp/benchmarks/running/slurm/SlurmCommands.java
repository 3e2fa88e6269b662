package dtctp.benchmarks.running.slurm;

import dtctp.benchmarks.running.process.CommandResult;
import dtctp.benchmarks.running.process.Threads;
import dtctp.core.InputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Slurm's commands. */
final class SlurmCommands {
  /** Long enough for a controller to restart. */
  private static final double PATIENCE_SECONDS = 900;

  private SlurmCommands() {}

  static ClusterLimits cluster(@Nullable String partition) {
    return ClusterLimits.parse(
        output(List.of("scontrol", "show", "config")),
        output(List.of("sinfo", "--noheader", "--exact", "--format=%P %m %l")),
        partition);
  }

  /** Returns the job's id. */
  static String submit(List<String> options, Path script) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(script.toString());
    List<String> lines = output(command).lines().toList();
    String id = lines.isEmpty() ? "" : lines.get(lines.size() - 1).replaceFirst(";.*", "");
    if (!id.matches("\\d+")) {
      throw new InputException("sbatch gave no job id; check the --sbatch-option values");
    }
    return id;
  }

  /** The user's arrays that are waiting or running, each as its id, a space and its script. */
  static List<String> queue() {
    List<String> command = List.of("squeue", "--noheader", "--me", "--all", "--format=%F %o");
    double start = Threads.now();
    while (Threads.now() - start < PATIENCE_SECONDS) {
      CommandResult reply = CommandResult.to(command);
      if (reply.ok()) {
        return reply.out().lines().distinct().toList();
      }
      Threads.pause(5);
    }
    return output(command).lines().distinct().toList();
  }

  static void cancel(List<String> ids) {
    if (!ids.isEmpty()) {
      CommandResult.to(Stream.concat(Stream.of("scancel"), ids.stream()).toList());
    }
  }

  private static String output(List<String> command) {
    CommandResult reply = CommandResult.to(command);
    if (!reply.ok()) {
      throw new InputException(
          "%s failed: %s\nMend that and repeat the command, or leave out --executor slurm"
              .formatted(command.get(0), reply.error()));
    }
    return reply.out();
  }
}
