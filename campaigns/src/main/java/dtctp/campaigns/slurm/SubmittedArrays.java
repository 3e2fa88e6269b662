package dtctp.campaigns.slurm;

import dtctp.campaigns.process.CommandResult;
import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.store.Store;
import dtctp.core.io.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The job arrays of one result folder. Each has a folder with a random name, the queue shows a
 * job's script, and a file lists the clusters to ask. So they are found again whenever and however
 * the submitting command died, and also when sbatch's answer was lost.
 */
final class SubmittedArrays {
  private static final Pattern SCRIPT = Pattern.compile("/(array-[0-9a-f-]{36})/job\\.sh");

  /** An array that Slurm has taken, with its first so many elements. */
  record Accepted(JobId id, int elements) {}

  final Path folder;
  private final SubmitHost host;
  private final SlurmCommands slurm;
  private final Consumer<String> notes;
  private final Set<String> clusters = new LinkedHashSet<>();
  private final Set<JobId> ids = new LinkedHashSet<>();
  private boolean cancelled;

  SubmittedArrays(Store store, SubmitHost host, SlurmCommands slurm, Consumer<String> notes) {
    this.folder = store.root.resolve("slurm");
    this.host = host;
    this.slurm = slurm;
    this.notes = notes;
    try {
      clusters.addAll(Files.readAllLines(clustersFile()));
    } catch (IOException none) {
      // Nothing has been submitted since the folder was last complete.
    }
    clusters.addAll(slurm.clusters());
  }

  Path newArrayFolder() {
    return folder.resolve("array-" + UUID.randomUUID());
  }

  /**
   * Submits as many of the elements as the submit limit allows, which is found by halving.
   *
   * @param options sbatch's options for a given number of elements
   * @return nothing if the user's other jobs leave no room for even one
   */
  Optional<Accepted> submit(Path script, int elements, IntFunction<List<String>> options) {
    OutputFile.write(clustersFile(), String.join("\n", clusters) + "\n");
    Backoff backoff = new Backoff(host, notes);
    int count = elements;
    boolean refusedBefore = false;
    while (true) {
      CommandResult result = sbatch(options.apply(count), script);
      if (result.ok()) {
        return Optional.of(new Accepted(SlurmCommands.jobId(result), count));
      }
      SlurmError error = SlurmError.of(result.error());
      if (error == SlurmError.NO_ANSWER) {
        backoff.await("sbatch", result.error());
        Optional<JobId> taken = jobOf(script);
        if (taken.isPresent()) {
          return Optional.of(new Accepted(taken.get(), count));
        }
      } else if (error != SlurmError.PERMANENT && count > 1) {
        count = (count + 1) / 2;
      } else if (mayGetRoom(error)) {
        return Optional.empty();
      } else if (error != SlurmError.PERMANENT && !refusedBefore) {
        refusedBefore = true; // The job that took the room may have ended just now.
      } else {
        cancel();
        throw SlurmCommands.failure("sbatch", result.error());
      }
    }
  }

  /** The arrays that are waiting or running. */
  List<JobId> queued() {
    return List.copyOf(ownJobs().keySet());
  }

  synchronized void cancel() {
    cancelled = true;
    for (JobId id : ids) {
      CommandResult result = slurm.cancel(id);
      if (!result.ok()) {
        notes.accept("warning: Slurm job %s is not cancelled: %s".formatted(id, result.error()));
      }
    }
  }

  /** Removes scripts, shards and logs, once nothing is queued. */
  void clear() {
    TemporaryFiles.delete(folder);
  }

  /** Holds the lock, so that Ctrl-C waits for the job's id and then cancels it too. */
  private synchronized CommandResult sbatch(List<String> options, Path script) {
    if (cancelled) {
      throw new CancellationException("the campaign is ending");
    }
    CommandResult result = slurm.sbatch(options, script);
    if (result.ok()) {
      JobId id = SlurmCommands.jobId(result);
      ids.add(id);
      clusters.add(id.cluster());
    }
    return result;
  }

  /** Whether jobs that will end can be the cause. A blocked account has a limit of 0 for good. */
  private boolean mayGetRoom(SlurmError error) {
    return switch (error) {
      case SHARED_SUBMIT_LIMIT -> true;
      case SUBMIT_LIMIT -> !usersJobs().isEmpty();
      case UNNAMED_POLICY -> !ownJobs().isEmpty();
      case NO_ANSWER, PERMANENT -> false;
    };
  }

  private Optional<JobId> jobOf(Path script) {
    String name = script.resolveSibling("").getFileName().toString();
    return ownJobs().entrySet().stream()
        .filter(job -> job.getValue().contains(name))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Map<JobId, String> usersJobs() {
    Map<JobId, String> jobs = new LinkedHashMap<>();
    clusters.forEach(cluster -> jobs.putAll(slurm.queue(cluster, notes)));
    return jobs;
  }

  private Map<JobId, String> ownJobs() {
    Map<JobId, String> jobs = usersJobs();
    synchronized (this) {
      jobs.entrySet().removeIf(job -> !ids.contains(job.getKey()) && !isOwn(job.getValue()));
      ids.clear();
      ids.addAll(jobs.keySet());
    }
    return jobs;
  }

  private boolean isOwn(String script) {
    Matcher array = SCRIPT.matcher(script);
    return array.find() && Files.exists(folder.resolve(array.group(1)));
  }

  private Path clustersFile() {
    return folder.resolve("clusters");
  }
}
