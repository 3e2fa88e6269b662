package dtctp.campaigns.running;

import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.spec.CampaignPlan;
import dtctp.campaigns.store.ExperimentCopy;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Provenance;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.GracePeriods;
import dtctp.core.io.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Brings a result folder up to date with a plan. */
public final class Campaign {
  private final CampaignPlan plan;
  private final CampaignExecutor executor;
  private final boolean retryFailed;
  private final boolean renew;

  /** With {@code renew}, the runs that another release stored are made again. */
  public Campaign(
      CampaignPlan plan, CampaignExecutor executor, boolean retryFailed, boolean renew) {
    this.plan = plan;
    this.executor = executor;
    this.retryFailed = retryFailed;
    this.renew = renew;
  }

  /** Makes the missing runs, and returns what {@code report} says before the folder is unlocked. */
  public String run(Path dir, Consumer<String> notes, Function<Path, String> report) {
    executor.check(supported(plan.tasks()));
    OutputFile.folder(dir);
    Store store = Store.create(dir);
    FolderLock lock = new FolderLock(store, notes);
    try (lock) {
      try {
        TemporaryFiles.empty(store.scratch());
        plan.projects().forEach(store::keep);
        ExperimentCopy.keep(store, plan.spec(), plan.files());
        store.plan(plan.tasks());
        List<Task> missing = missing(store, notes);
        notes.accept(count(missing));
        missing.stream().filter(store::holds).forEach(store::setAside);
        storeUnsupported(store, missing);
        CampaignPaths paths =
            new CampaignPaths(
                dir.toAbsolutePath(), plan.folder(), store.scratch().toAbsolutePath());
        execute(paths, supported(missing), notes);
      } finally {
        TemporaryFiles.delete(store.scratch());
      }
      return report.apply(dir);
    }
  }

  /** How many runs {@link #run} would make, and the longest that they can take. Writes nothing. */
  public String forecast(@Nullable Path dir, Consumer<String> notes) {
    List<Task> missing = missing(dir != null && Store.exists(dir) ? Store.open(dir) : null, notes);
    List<Task> tasks = supported(missing);
    executor.check(tasks);
    if (tasks.stream().anyMatch(task -> task.limits().seconds() == null)) {
      return count(missing)
          + "\nthe longest it can take is unknown: some runs have no time_limit\n";
    }
    int width = executor.width(tasks);
    double limits = tasks.stream().mapToDouble(GracePeriods::limit).sum();
    return """
        %s
        their time limits add up to %s
        %s at a time, they take at most %s, or %s if every solver hangs, plus start-up
        """
        .formatted(
            count(missing),
            DurationText.text(limits),
            width,
            DurationText.text(
                longest(tasks.stream().mapToDouble(GracePeriods::limit).toArray(), width)),
            DurationText.text(
                longest(tasks.stream().mapToDouble(GracePeriods::kill).toArray(), width)));
  }

  /** Graham's bound: every slot is busy until the last run starts. */
  private static double longest(double[] seconds, int width) {
    DoubleSummaryStatistics all = Arrays.stream(seconds).summaryStatistics();
    return seconds.length == 0 ? 0 : (all.getSum() - all.getMax()) / width + all.getMax();
  }

  /** One task for each missing key. Keys are hashes, so their order is a repeatable shuffle. */
  private List<Task> missing(@Nullable Store store, Consumer<String> notes) {
    Set<String> seen = new HashSet<>();
    List<Task> missing = new ArrayList<>();
    Map<String, Integer> keptOfRelease = new TreeMap<>();
    for (Task task : plan.tasks()) {
      if (seen.add(task.key())) {
        Optional.ofNullable(store)
            .flatMap(stored -> stored.read(task))
            .filter(this::isSettled)
            .ifPresentOrElse(
                run -> keptOfRelease.merge(run.provenance().version(), 1, Integer::sum),
                () -> missing.add(task));
      }
    }
    keptOfRelease.remove(Provenance.VERSION);
    keptOfRelease.forEach(
        (release, runs) ->
            notes.accept(
                ("warning: %s of the stored runs are by release %s, whose solvers may differ from"
                        + " those of %s; they are kept, and --renew makes them again")
                    .formatted(runs, release, Provenance.VERSION)));
    missing.sort(Comparator.comparing(Task::key));
    return missing;
  }

  private boolean isSettled(Run run) {
    return !(retryFailed && RunTally.isRetriable(run))
        && !(renew && !run.provenance().isOfThisRelease())
        && !isServedNow(run);
  }

  /** Whether it was never started because of a refusal that the plan no longer has. */
  private boolean isServedNow(Run run) {
    return run.outcome() == Outcome.UNSUPPORTED
        && run.processorUse() == null
        && !plan.unsupported().containsKey(run.task().key());
  }

  private String count(List<Task> missing) {
    long all = plan.tasks().stream().map(Task::key).distinct().count();
    int toRun = supported(missing).size();
    return "%s runs: %s stored, %s unsupported, %s to run"
        .formatted(all, all - missing.size(), missing.size() - toRun, toRun);
  }

  private List<Task> supported(List<Task> tasks) {
    return tasks.stream().filter(task -> !plan.unsupported().containsKey(task.key())).toList();
  }

  private void storeUnsupported(Store store, List<Task> missing) {
    ProvenanceSource provenance = new ProvenanceSource();
    for (Task task : missing) {
      String reason = plan.unsupported().get(task.key());
      if (reason != null) {
        store.write(
            new RunBuilder(task)
                .empty(new RunEnding(Outcome.UNSUPPORTED, reason), provenance.now()));
      }
    }
  }

  private void execute(CampaignPaths paths, List<Task> tasks, Consumer<String> notes) {
    ProgressLog progress = new ProgressLog(tasks, executor.width(tasks), notes);
    if (!tasks.isEmpty()) {
      progress.show();
    }
    executor.execute(paths, tasks, progress);
  }
}
