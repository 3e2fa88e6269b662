package dtctp.campaigns.running;

import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.GracePeriods;
import dtctp.campaigns.worker.WorkerEvent;
import dtctp.campaigns.worker.WorkerOrder;
import dtctp.core.InputException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows one run in a worker, and kills the worker if it passes the time or memory limit. */
final class RunMonitor {
  /** For starting a JVM, reading a project or checking an answer, on a slow and busy machine. */
  private static final double CHORE_SECONDS = 300;

  private static final double WARM_UP_SECONDS = 10;
  private static final double TICK = 0.05;
  private static final double SLOWEST_WEIGHING = 0.25;

  /** A longer gap between two of its own checks means that the monitor was suspended. */
  private static final double LONGEST_TICK = 0.5;

  private enum Stage {
    PREPARING,
    WARMING,
    SOLVING,
    CHECKING
  }

  private final WorkerProcess worker;
  private final Task task;
  private final RunBuilder builder;
  private Stage stage = Stage.PREPARING;
  private double since = Threads.now();
  private double allowed = CHORE_SECONDS;
  private double nextWeighing = TICK;
  private double checkedAt = since;
  private double heardAt = since;
  private String whyUnanswered = "";
  private boolean killedWhileStopped;
  private long evaluations;
  private double suspended;

  RunMonitor(WorkerProcess worker, Task task, RunBuilder builder) {
    this.worker = worker;
    this.task = task;
    this.builder = builder;
  }

  RunEnding watch(boolean warmUp) {
    worker.send(new WorkerOrder(task, warmUp));
    RunEnding ending = null;
    while (ending == null) {
      ending = takeEvents(TICK);
      if (ending == null) {
        ending = enforce();
      }
    }
    return ending;
  }

  /**
   * Whether the order got no further than the warm-up, so that the run itself has not been tried.
   */
  boolean endedInWarmUp() {
    return stage == Stage.WARMING && !killedWhileStopped;
  }

  private @Nullable RunEnding takeEvents(double wait) {
    for (WorkerEvent event = worker.poll(wait); event != null; event = worker.poll(0)) {
      RunEnding ending = take(event);
      if (ending != null) {
        return ending;
      }
    }
    return null;
  }

  private @Nullable RunEnding take(WorkerEvent event) {
    heardAt = Threads.now();
    switch (event.kind()) {
      case WARMING -> enter(Stage.WARMING, WARM_UP_SECONDS);
      case STARTED -> {
        builder.started();
        evaluations = 0;
        enter(Stage.SOLVING, GracePeriods.kill(task, 0, 0));
      }
      case IMPROVED -> {
        builder.add(event);
        noteEvaluations(Objects.requireNonNullElse(event.evaluations(), 0L));
      }
      case INFEASIBLE -> builder.provenInfeasible();
      case MEASURED -> builder.measured(event.processorUse());
      case UNANSWERED -> whyUnanswered = "; " + event.message();
      case RETURNED -> {
        builder.spent(event.seconds(), event.work());
        enter(Stage.CHECKING, CHORE_SECONDS);
      }
      case DONE, INVALID, CRASHED, UNSUPPORTED -> {
        noteTime();
        return new RunEnding(Outcome.valueOf(event.kind().name()), event.message());
      }
      case SETUP_FAILED -> throw new InputException(event.message());
    }
    return null;
  }

  private void noteEvaluations(long spent) {
    if (stage == Stage.SOLVING && spent > evaluations) {
      evaluations = spent;
      allowed = GracePeriods.kill(task, spent, heardAt - since);
    }
  }

  private void enter(Stage next, double seconds) {
    stage = next;
    since = Threads.now();
    allowed = seconds;
    suspended = 0;
  }

  private @Nullable RunEnding enforce() {
    double now = Threads.now();
    double elapsed = now - since;
    if (now - checkedAt > LONGEST_TICK) {
      // The worker was probably suspended too. It gets the time to tell, and to finish.
      suspended += Math.min(now - checkedAt, elapsed);
    }
    checkedAt = now;
    if (!worker.isAlive()) {
      RunEnding reported = kill();
      return reported != null ? reported : new RunEnding(Outcome.CRASHED, worker.lastWords());
    }
    if (elapsed > allowed + suspended) {
      killedWhileStopped = worker.isStopped();
      double silence = now - heardAt;
      kill();
      if (killedWhileStopped) {
        builder.suspended(silence);
      }
      return overdue(elapsed);
    }
    if (stage == Stage.SOLVING && elapsed >= nextWeighing) {
      nextWeighing = elapsed + Math.min(elapsed, SLOWEST_WEIGHING);
      long limit = task.limits().memoryMib();
      long used = task.solver().outside() ? worker.descendantsMib(limit) : worker.ownMib();
      if (used > limit) {
        kill();
        return new RunEnding(
            Outcome.CRASHED,
            "killed for holding %s MiB of memory, over the limit of %s MiB".formatted(used, limit));
      }
    }
    return null;
  }

  private RunEnding overdue(double elapsed) {
    if (stage == Stage.SOLVING && evaluations == task.limits().budget()) {
      return new RunEnding(
          Outcome.DONE, "it did not end when its evaluations were spent, and was stopped");
    }
    boolean idle = stage == Stage.SOLVING && task.limits().seconds() == null;
    return new RunEnding(
        Outcome.TIMEOUT,
        "killed after "
            + DurationText.text(elapsed)
            + (idle
                ? ", having spent no evaluation for too long; a time_limit lifts that rule"
                : "")
            + whyUnanswered);
  }

  /** Kills the worker, and takes in what it had still sent. */
  private @Nullable RunEnding kill() {
    noteTime();
    worker.kill();
    return takeEvents(0);
  }

  private void noteTime() {
    if (stage == Stage.SOLVING) {
      builder.spent(Threads.now() - since, 0);
    }
  }
}
