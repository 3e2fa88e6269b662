package dtctp.campaigns.running;

import dtctp.campaigns.process.ExitHook;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.ProblemCache;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.core.Problem;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** Works through a list of tasks in order, on several slots, storing each run as it ends. */
final class TaskDispatcher {
  /** Ctrl-C and scancel reach a solver too, perhaps first. Its death is then no crash. */
  private static final double SIGNAL_SECONDS = 0.2;

  private final CampaignPaths paths;
  private final Queue<Task> waiting;
  private final int cores;
  private final Semaphore freeCores;
  private final ProgressLog progress;
  private final Store store;
  private final ProblemCache problems;
  private final ProvenanceSource provenance = new ProvenanceSource();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private final RetryPolicy retries = new RetryPolicy();
  private volatile boolean stopping;

  TaskDispatcher(CampaignPaths paths, List<Task> tasks, int cores, ProgressLog progress) {
    this.paths = paths;
    this.waiting = new ConcurrentLinkedQueue<>(tasks);
    this.cores = cores;
    this.freeCores = new Semaphore(cores, true);
    this.progress = progress;
    this.store = Store.open(paths.results());
    this.problems = new ProblemCache(store);
  }

  void work(int jobs) {
    List<JobSlot> slots = Stream.generate(() -> new JobSlot(paths)).limit(jobs).toList();
    Runnable stop =
        () -> {
          stopping = true;
          slots.forEach(JobSlot::close);
        };
    ExitHook hook = new ExitHook(stop);
    try (hook) {
      List<Thread> threads =
          slots.stream().map(slot -> Threads.start("slot", () -> serve(slot, stop))).toList();
      for (Thread thread : threads) {
        while (thread.isAlive()) {
          Threads.join(thread, 1);
          progress.tick();
        }
      }
    }
    Throwable first = failure.get();
    if (first != null) {
      throw first instanceof RuntimeException known ? known : new IllegalStateException(first);
    }
  }

  private void serve(JobSlot slot, Runnable stop) {
    try {
      for (Task task = waiting.poll(); task != null && !stopping; task = waiting.poll()) {
        make(slot, task);
      }
      slot.close();
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      stop.run();
    }
  }

  /** A spoilt run is stored too, so that it is not lost if the next attempt is cut short. */
  private void make(JobSlot slot, Task task) {
    for (int attempt = 1; ; attempt++) {
      Run run = attempt(slot, task);
      if (stopping) {
        return;
      }
      if (attempt > 1) {
        store.setAside(task);
      }
      store.write(run);
      if (!retries.shouldRetry(run, attempt)) {
        progress.finished(run);
        return;
      }
      progress.retrying(run);
    }
  }

  private Run attempt(JobSlot slot, Task task) {
    Run run;
    int needed = Math.min(cores, task.limits().threads());
    freeCores.acquireUninterruptibly(needed);
    try {
      Problem problem = problems.of(task);
      RunBuilder builder = new RunBuilder(task);
      RunEnding ending =
          problem.isFeasible() ? slot.run(task, builder) : new RunEnding(Outcome.DONE, "");
      run = builder.checked(problem, ending, provenance.now());
    } finally {
      freeCores.release(needed);
    }
    if (run.outcome() == Outcome.CRASHED) {
      Threads.pause(SIGNAL_SECONDS);
    }
    return run;
  }
}
