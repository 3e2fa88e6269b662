package dtctp.campaigns.running;

import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import dtctp.core.io.Phrases;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** Tells how far a campaign is, and how long the rest should take at the pace so far. */
public final class ProgressLog {
  private static final int FAULTS_SHOWN = 20;
  private static final int LOSSES_SHOWN = 5;
  private static final int RUNS_TO_SETTLE = 8;

  private final Consumer<String> notes;
  private final int total;
  private final int width;
  private final boolean timed;
  private final double start = Threads.now();
  private final RunTally tally = new RunTally();
  private int faults;
  private double weightDone;
  private double weightLeft;
  private double shownAt = start;

  /**
   * @param width how many runs go at once
   */
  public ProgressLog(List<Task> tasks, int width, Consumer<String> notes) {
    this.notes = notes;
    this.total = tasks.size();
    this.width = Math.max(1, Math.min(width, total));
    this.timed = tasks.stream().allMatch(task -> task.limits().seconds() != null);
    this.weightLeft = tasks.stream().mapToDouble(ProgressLog::weight).sum();
  }

  public synchronized void finished(Run run) {
    Task task = run.task();
    tally.add(run);
    weightDone += weight(task);
    weightLeft = Math.max(0, weightLeft - weight(task));
    Optional<String> fault = RunNotes.fault(run);
    if (fault.isPresent() && ++faults <= FAULTS_SHOWN) {
      note(fault.get());
    }
    if (run.lostTime() && tally.lostTime <= LOSSES_SHOWN) {
      note(
          RunNotes.interference(
              run, run.spoilt() ? "it is marked" : "its answer counts, and its time does not"));
    }
    if (tally.finished == total) {
      note(count() + ", in " + DurationText.text(Threads.now() - start));
      if (tally.lostTime > 0) {
        note(
            "warning: the times of suspended or starved runs mislead; repeat the command with"
                + " --retry-failed on a quiet machine, or with fewer --jobs");
      }
    }
  }

  void retrying(Run spoilt) {
    note(RunNotes.interference(spoilt, "making it again"));
  }

  /** Shows progress if it is due: every few seconds at first, and once a minute overnight. */
  public synchronized void tick() {
    double elapsed = Threads.now() - start;
    if (tally.finished < total && Threads.now() - shownAt >= Math.min(60, 2 + elapsed / 10)) {
      show();
    }
  }

  public void note(String text) {
    notes.accept(Phrases.line(text));
  }

  synchronized void show() {
    shownAt = Threads.now();
    int finished = tally.finished;
    double pace = finished == 0 ? 1.0 / width : (shownAt - start) / weightDone;
    if (timed && finished < RUNS_TO_SETTLE * width) {
      pace = Math.min(pace, 1.0 / width); // The pace so far is mostly the workers' start-up.
    }
    boolean known = finished > 0 || timed;
    note(count() + (known ? ", about " + DurationText.text(weightLeft * pace) + " remaining" : ""));
  }

  private String count() {
    String failed = tally.failed == 0 ? "" : ", " + tally.failed + " failed";
    return tally.finished + "/" + total + " runs" + failed + tally.remarks();
  }

  private static double weight(Task task) {
    return Objects.requireNonNullElse(task.limits().seconds(), 1.0);
  }
}
