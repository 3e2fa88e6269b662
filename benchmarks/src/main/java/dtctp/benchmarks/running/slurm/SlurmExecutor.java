package dtctp.benchmarks.running.slurm;

import dtctp.benchmarks.running.campaign.CampaignExecutor;
import dtctp.benchmarks.running.campaign.CampaignPaths;
import dtctp.benchmarks.running.campaign.ProgressLog;
import dtctp.benchmarks.running.process.ExitHook;
import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.store.Run;
import dtctp.benchmarks.store.Store;
import dtctp.benchmarks.store.Task;
import dtctp.core.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Submits the missing runs and waits, in rounds, until none is missing. */
public final class SlurmExecutor implements CampaignExecutor {
  private static final int MOST_FRUITLESS_ROUNDS = 3;
  private static final double SLOWEST_POLL_SECONDS = 30;

  private final SlurmOptions options;

  public SlurmExecutor(SlurmOptions options) {
    this.options = options;
  }

  @Override
  public void check(List<Task> tasks) {
    if (SlurmCommands.cluster(options.partition()).arraySize() < 1) {
      throw new InputException("this cluster allows no job arrays; leave out --executor slurm");
    }
  }

  /** Without {@code --jobs} the cluster decides, and it may give only one. */
  @Override
  public int width(List<Task> tasks) {
    return Objects.requireNonNullElse(options.jobs(), 1);
  }

  @Override
  public void execute(CampaignPaths paths, List<Task> tasks, ProgressLog progress) {
    Store store = Store.open(paths.results());
    SubmittedArrays submissions = new SubmittedArrays(store);
    List<Task> missing = new ArrayList<>(tasks);
    ExitHook hook = new ExitHook(submissions::cancel);
    try (hook) {
      List<String> earlier = submissions.queued();
      if (!earlier.isEmpty()) {
        progress.note("waiting for Slurm jobs submitted earlier: " + String.join(", ", earlier));
      }
      await(submissions, store, missing, progress);
      int fruitless = 0;
      while (!missing.isEmpty()) {
        if (fruitless == MOST_FRUITLESS_ROUNDS) {
          throw new InputException(
              ("%s rounds of Slurm jobs stored no run, and %s are missing; see the logs in %s. The"
                      + " nodes need the same paths to Java, dtctp, the spec and the results")
                  .formatted(fruitless, missing.size(), submissions.folder()));
        }
        int before = missing.size();
        submit(submissions, store, paths, missing, progress);
        await(submissions, store, missing, progress);
        fruitless = missing.size() < before ? 0 : fruitless + 1;
      }
      submissions.clear();
    }
  }

  private void submit(
      SubmittedArrays submissions,
      Store store,
      CampaignPaths paths,
      List<Task> missing,
      ProgressLog progress) {
    ClusterLimits cluster = SlurmCommands.cluster(options.partition());
    try {
      for (JobArray array : JobArray.pack(missing, cluster)) {
        String id =
            submissions.submit(
                array.options(options, cluster), folder -> array.write(store, paths, folder));
        progress.note(
            "submitted Slurm job %s: %s runs in %s array elements"
                .formatted(
                    id, array.shards().stream().mapToInt(List::size).sum(), array.shards().size()));
      }
    } catch (InputException refused) {
      submissions.cancel();
      throw refused;
    }
  }

  /** Waits until the queue is empty, taking finished runs off the list. */
  private static void await(
      SubmittedArrays submissions, Store store, List<Task> missing, ProgressLog progress) {
    double start = Threads.now();
    while (true) {
      boolean queued = !submissions.queued().isEmpty();
      missing.removeIf(
          task -> {
            Optional<Run> run = store.read(task);
            run.ifPresent(progress::finished);
            return run.isPresent();
          });
      if (!queued) {
        return;
      }
      progress.tick();
      Threads.pause(Math.min(SLOWEST_POLL_SECONDS, 0.5 + (Threads.now() - start) / 20));
    }
  }
}
