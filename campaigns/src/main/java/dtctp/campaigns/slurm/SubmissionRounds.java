package dtctp.campaigns.slurm;

import dtctp.campaigns.process.ExitHook;
import dtctp.campaigns.running.CampaignPaths;
import dtctp.campaigns.running.ProgressLog;
import dtctp.campaigns.slurm.SubmittedArrays.Accepted;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Submits the missing runs and waits for the queue to empty, again and again until none is missing.
 */
final class SubmissionRounds {
  private static final int MOST_FRUITLESS_ROUNDS = 3;
  private static final double SLOWEST_POLL_SECONDS = 30;

  /** By default, an NFS client remembers for up to 60 s that a file was not there. */
  private static final double STALE_CACHE_SECONDS = 70;

  private static final double LOCAL_DELAY_SECONDS = 2;
  private static final String LOCAL_FILE_SYSTEMS = "ext\\d|xfs|btrfs|zfs|tmpfs|overlay|apfs";

  private final SubmitHost host;
  private final SbatchOptions options;
  private final ClusterLimits limits;
  private final CampaignPaths paths;
  private final ProgressLog progress;
  private final Store store;
  private final SubmittedArrays arrays;
  private final Set<Task> missing = new LinkedHashSet<>();

  /** For each task of this round, the file that its array element leaves when it has finished. */
  private final Map<Task, Path> finishMarks = new HashMap<>();

  SubmissionRounds(
      SubmitHost host,
      SbatchOptions options,
      ClusterLimits limits,
      CampaignPaths paths,
      ProgressLog progress) {
    this.host = host;
    this.options = options;
    this.limits = limits;
    this.paths = paths;
    this.progress = progress;
    this.store = Store.open(paths.results());
    this.arrays =
        new SubmittedArrays(store, host, new SlurmCommands(host, options), progress::note);
  }

  void complete(List<Task> tasks) {
    missing.addAll(tasks);
    ExitHook hook = new ExitHook(arrays::cancel);
    try (hook) {
      List<JobId> earlier = arrays.queued();
      if (!earlier.isEmpty()) {
        progress.note(
            "waiting for Slurm jobs submitted earlier: "
                + earlier.stream().map(JobId::toString).collect(Collectors.joining(", ")));
      }
      awaitQueue();
      int fruitless = 0;
      while (!missing.isEmpty()) {
        if (fruitless == MOST_FRUITLESS_ROUNDS) {
          throw new InputException(
              ("%s rounds of Slurm jobs stored no run, and %s are missing; see the logs in %s. The"
                      + " nodes need the same paths to Java, dtctp, the spec and the results")
                  .formatted(fruitless, missing.size(), arrays.folder));
        }
        int before = missing.size();
        submitRound();
        awaitQueue();
        awaitFiles();
        fruitless = missing.size() < before ? 0 : fruitless + 1;
      }
      arrays.clear();
    }
  }

  /** Submits at least one element. What finds no room is left for the next round. */
  private void submitRound() {
    finishMarks.clear();
    for (JobArray array : JobArray.pack(List.copyOf(missing), limits, options)) {
      Path folder = arrays.newArrayFolder();
      Optional<Accepted> accepted = submit(array, array.write(store, paths, folder));
      if (accepted.isEmpty()) {
        return;
      }
      int elements = accepted.get().elements();
      int before = finishMarks.size();
      for (int element = 0; element < elements; element++) {
        Path mark = ShardMain.finishMark(folder, Integer.toString(element));
        array.shards().get(element).forEach(task -> finishMarks.put(task, mark));
      }
      progress.note(
          "submitted Slurm job %s: %s runs in %s array elements%s"
              .formatted(
                  accepted.get().id(),
                  finishMarks.size() - before,
                  elements,
                  elements < array.shards().size() ? "; the submit limit defers the rest" : ""));
    }
  }

  /** The first array of a round waits for room, which the user's other jobs must give up. */
  private Optional<Accepted> submit(JobArray array, Path script) {
    double start = host.now();
    int elements = array.shards().size();
    Optional<Accepted> accepted = arrays.submit(script, elements, n -> array.options(n, options));
    if (accepted.isEmpty() && finishMarks.isEmpty()) {
      progress.note(
          "Slurm's submit limit (MaxSubmitJobs or MaxJobCount) leaves no room; waiting for other jobs to end");
      while (accepted.isEmpty()) {
        host.pause(1 + Math.min(10 * SLOWEST_POLL_SECONDS, (host.now() - start) / 4));
        accepted = arrays.submit(script, elements, n -> array.options(n, options));
      }
    }
    return accepted;
  }

  private void awaitQueue() {
    double start = host.now();
    while (!arrays.queued().isEmpty()) {
      collect(run -> !run.spoilt()); // Its element may be making a spoilt run again.
      progress.tick();
      host.pause(Math.min(SLOWEST_POLL_SECONDS, 0.5 + (host.now() - start) / 20));
    }
    collect(run -> true);
  }

  /** A network file system may hide a finished run for a while, and it must not be made twice. */
  private void awaitFiles() {
    double start = host.now();
    boolean networked = !isLocal(store.root);
    boolean told = false;
    while (true) {
      List<Task> awaited = missing.stream().filter(finishMarks::containsKey).toList();
      boolean written = awaited.stream().map(finishMarks::get).distinct().anyMatch(Files::exists);
      double waited = host.now() - start;
      if (awaited.isEmpty()
          || waited >= (networked || written ? STALE_CACHE_SECONDS : LOCAL_DELAY_SECONDS)) {
        return;
      }
      if (waited >= LOCAL_DELAY_SECONDS && !told) {
        told = true;
        progress.note(
            "the jobs have ended; waiting for the files of %s runs".formatted(awaited.size()));
      }
      host.pause(0.5 + waited / 10);
      store.refresh(awaited);
      collect(run -> true);
    }
  }

  private void collect(Predicate<Run> isFinal) {
    missing.removeIf(
        task -> {
          Optional<Run> run = store.read(task).filter(isFinal);
          run.ifPresent(progress::finished);
          return run.isPresent();
        });
  }

  private static boolean isLocal(Path folder) {
    try {
      return Files.getFileStore(folder).type().matches(LOCAL_FILE_SYSTEMS);
    } catch (IOException unknown) {
      return false;
    }
  }
}
