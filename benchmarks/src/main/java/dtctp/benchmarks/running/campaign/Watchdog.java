package dtctp.benchmarks.running.campaign;

import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.running.worker.Event;
import dtctp.benchmarks.running.worker.Job;
import dtctp.benchmarks.running.worker.Overtime;
import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Task;
import dtctp.core.InputException;
import org.jspecify.annotations.Nullable;

/** Follows one job in a worker, and kills the worker if it passes the time or memory limit. */
final class Watchdog {
  /** For starting a JVM, reading a project or checking an answer, on a slow and busy machine. */
  private static final double CHORE_SECONDS = 300;

  private static final double WARM_UP_SECONDS = 10;
  private static final double TICK = 0.05;
  private static final double SLOWEST_WEIGHING = 0.25;

  private enum Stage {
    PREPARING,
    WARMING,
    SOLVING,
    CHECKING
  }

  private final Worker worker;
  private final Task task;
  private final Findings findings;
  private Stage stage = Stage.PREPARING;
  private double since = Threads.now();
  private double allowed = CHORE_SECONDS;
  private double nextWeighing = TICK;

  Watchdog(Worker worker, Task task, Findings findings) {
    this.worker = worker;
    this.task = task;
    this.findings = findings;
  }

  Ending watch(boolean warmUp) {
    worker.send(new Job(task, warmUp));
    Ending ending = null;
    while (ending == null) {
      ending = takeEvents(TICK);
      if (ending == null) {
        ending = enforce();
      }
    }
    return ending;
  }

  /** Whether the job got no further than the warm-up, so that the run itself has not been tried. */
  boolean endedInWarmUp() {
    return stage == Stage.WARMING;
  }

  private @Nullable Ending takeEvents(double wait) {
    for (Event event = worker.poll(wait); event != null; event = worker.poll(0)) {
      Ending ending = take(event);
      if (ending != null) {
        return ending;
      }
    }
    return null;
  }

  private @Nullable Ending take(Event event) {
    switch (event.kind()) {
      case WARMING -> enter(Stage.WARMING, WARM_UP_SECONDS);
      case STARTED -> enter(Stage.SOLVING, Overtime.kill(task));
      case IMPROVED -> findings.add(event);
      case RETURNED -> {
        findings.spent(event.seconds(), event.work());
        enter(Stage.CHECKING, CHORE_SECONDS);
      }
      case DONE, INVALID, CRASHED -> {
        noteTime();
        return new Ending(Outcome.valueOf(event.kind().name()), event.message());
      }
      case REFUSED -> throw new InputException(event.message());
    }
    return null;
  }

  private void enter(Stage next, double seconds) {
    stage = next;
    since = Threads.now();
    allowed = seconds;
  }

  private @Nullable Ending enforce() {
    double elapsed = Threads.now() - since;
    if (!worker.isAlive()) {
      Ending reported = kill();
      return reported != null ? reported : new Ending(Outcome.CRASHED, worker.lastWords());
    }
    if (elapsed > allowed) {
      kill();
      return new Ending(Outcome.TIMEOUT, "killed after " + Durations.text(elapsed));
    }
    if (stage == Stage.SOLVING && elapsed >= nextWeighing) {
      nextWeighing = elapsed + Math.min(elapsed, SLOWEST_WEIGHING);
      long used = task.solver().outside() ? worker.familyMib() : worker.ownMib();
      if (used > task.limits().memoryMib()) {
        kill();
        return new Ending(
            Outcome.CRASHED,
            "killed for holding %s MiB of memory, over the limit of %s MiB"
                .formatted(used, task.limits().memoryMib()));
      }
    }
    return null;
  }

  /** Kills the worker, and takes in what it had still sent. */
  private @Nullable Ending kill() {
    noteTime();
    worker.kill();
    return takeEvents(0);
  }

  private void noteTime() {
    if (stage == Stage.SOLVING) {
      findings.spent(Threads.now() - since, 0);
    }
  }
}
