package dtctp.campaigns.running;

import dtctp.campaigns.process.PhysicalCores;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import java.util.List;

/**
 * Runs tasks on this machine, never with more threads than it has physical cores. The exception is
 * one run that asks for the hyperthreads too, which then has the machine to itself.
 */
public final class LocalExecutor implements CampaignExecutor {
  private final int jobs;
  private final int cores;

  /** Runs at most this many tasks at once. */
  public LocalExecutor(int jobs) {
    this(jobs, PhysicalCores.count());
  }

  public LocalExecutor(int jobs, int cores) {
    this.jobs = jobs;
    this.cores = cores;
  }

  @Override
  public void check(List<Task> tasks) {
    if (mostThreads(tasks) > Runtime.getRuntime().availableProcessors()) {
      throw new InputException(
          "the spec asks for %s threads, and this machine has %s cores; lower threads"
              .formatted(mostThreads(tasks), cores));
    }
  }

  @Override
  public int width(List<Task> tasks) {
    return Math.min(jobs, Math.max(1, cores / mostThreads(tasks)));
  }

  @Override
  public void execute(CampaignPaths paths, List<Task> tasks, ProgressLog progress) {
    if (mostThreads(tasks) > cores) {
      progress.note(
          "warning: the %s threads of a run share %s physical cores"
              .formatted(mostThreads(tasks), cores));
    }
    new TaskDispatcher(paths, tasks, cores, progress).work(Math.min(jobs, cores));
  }

  private static int mostThreads(List<Task> tasks) {
    return tasks.stream().mapToInt(task -> task.limits().threads()).max().orElse(1);
  }
}
