package dtctp.benchmarks.running.slurm;

import dtctp.benchmarks.running.campaign.Executor;
import dtctp.benchmarks.running.campaign.Meter;
import dtctp.benchmarks.running.campaign.Workplace;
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
public final class SlurmExecutor implements Executor {
  private static final int MOST_FRUITLESS_ROUNDS = 3;
  private static final double SLOWEST_POLL_SECONDS = 30;

  private final SlurmOptions options;

  public SlurmExecutor(SlurmOptions options) {
    this.options = options;
  }

  @Override
  public void check(List<Task> tasks) {
    if (Cluster.capacity(options.partition()).arraySize() < 1) {
      throw new InputException("this cluster allows no job arrays; leave out --executor slurm");
    }
  }

  /** Without {@code --jobs} the cluster decides, and it may give only one. */
  @Override
  public int width(List<Task> tasks) {
    return Objects.requireNonNullElse(options.jobs(), 1);
  }

  @Override
  public void execute(Workplace place, List<Task> tasks, Meter meter) {
    Store store = Store.open(place.results());
    Submissions submissions = new Submissions(store);
    List<Task> missing = new ArrayList<>(tasks);
    ExitHook hook = new ExitHook(submissions::cancel);
    try (hook) {
      List<String> earlier = submissions.queued();
      if (!earlier.isEmpty()) {
        meter.note("waiting for Slurm jobs submitted earlier: " + String.join(", ", earlier));
      }
      await(submissions, store, missing, meter);
      int fruitless = 0;
      while (!missing.isEmpty()) {
        if (fruitless == MOST_FRUITLESS_ROUNDS) {
          throw new InputException(
              ("%s rounds of Slurm jobs stored no run, and %s are missing; see the logs in %s. The"
                      + " nodes need the same paths to Java, dtctp, the spec and the results")
                  .formatted(fruitless, missing.size(), submissions.folder()));
        }
        int before = missing.size();
        submit(submissions, store, place, missing, meter);
        await(submissions, store, missing, meter);
        fruitless = missing.size() < before ? 0 : fruitless + 1;
      }
      submissions.clear();
    }
  }

  private void submit(
      Submissions submissions, Store store, Workplace place, List<Task> missing, Meter meter) {
    Capacity capacity = Cluster.capacity(options.partition());
    try {
      for (JobArray array : JobArray.pack(missing, capacity)) {
        String id =
            submissions.submit(
                array.options(options, capacity), folder -> array.write(store, place, folder));
        meter.note(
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
  private static void await(Submissions submissions, Store store, List<Task> missing, Meter meter) {
    double start = Threads.now();
    while (true) {
      boolean queued = !submissions.queued().isEmpty();
      missing.removeIf(
          task -> {
            Optional<Run> run = store.read(task);
            run.ifPresent(meter::finished);
            return run.isPresent();
          });
      if (!queued) {
        return;
      }
      meter.tick();
      Threads.pause(Math.min(SLOWEST_POLL_SECONDS, 0.5 + (Threads.now() - start) / 20));
    }
  }
}
