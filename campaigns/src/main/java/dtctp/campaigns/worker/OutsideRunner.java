package dtctp.campaigns.worker;

import dtctp.campaigns.process.InputWait;
import dtctp.campaigns.process.OutputTail;
import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.WorkerEvent.Kind;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.io.OutputFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs someone's own program, and follows its dialogue with the suite to its end. A program that
 * knows nothing of evaluations may read its input to the end, which must then come. So without a
 * budget, the input of one that seems to wait is closed. If it asks after all, it is started again.
 */
final class OutsideRunner {
  private static final double POLL_SECONDS = 0.005;

  /** How long a stray process may hold the output open once the solver has ended. */
  private static final double SILENCE_SECONDS = 1;

  /** How long before a solver would be killed its lack of an answer is explained. */
  private static final double EXPLAIN_BEFORE_SECONDS = 0.5;

  private final Consumer<WorkerEvent> events;
  private final ProcessTree tree;
  private final Store store;
  private final Path specFolder;
  private final Path scratch;

  OutsideRunner(
      Consumer<WorkerEvent> events, ProcessTree tree, Store store, Path specFolder, Path scratch) {
    this.events = events;
    this.tree = tree;
    this.store = store;
    this.specFolder = specFolder;
    this.scratch = scratch;
  }

  /** Returns the event that ends the run. The campaign's monitor enforces the limits. */
  WorkerEvent run(Task task, Problem problem) {
    WorkerEvent ending = attempt(task, problem, task.limits().evaluations() != null);
    return ending != null ? ending : Objects.requireNonNull(attempt(task, problem, true));
  }

  /** Null if the program must be started again. */
  private @Nullable WorkerEvent attempt(Task task, Problem problem, boolean expectedToAsk) {
    Path file = scratch.resolve("problem.json");
    OutputFile.write(file, ProblemFile.text(task, problem));
    try (ImprovementSender sender = new ImprovementSender(task, events)) {
      return attempt(task, command(task, file), new Referee(task, problem, sender), expectedToAsk);
    } catch (IOException e) {
      return WorkerEvent.of(Kind.CRASHED, String.valueOf(e.getMessage()));
    } finally {
      TemporaryFiles.empty(scratch);
    }
  }

  private @Nullable WorkerEvent attempt(
      Task task, ProcessBuilder command, Referee referee, boolean expectedToAsk)
      throws IOException {
    try (ProcessorSampler sampler = new ProcessorSampler(task, false, tree, events)) {
      events.accept(WorkerEvent.of(Kind.STARTED, ""));
      Process process = tree.start(command);
      double start = Threads.now();
      OutputTail errors = new OutputTail(process.getErrorStream());
      Dialogue dialogue = new Dialogue(process, referee, start);
      sampler.include(dialogue::cpuSeconds);
      CompletableFuture<Void> ended =
          process
              .onExit()
              .thenRun(
                  () -> {
                    events.accept(WorkerEvent.returned(Threads.now() - start, 0));
                    sampler.close();
                    tree.kill(ProcessHandle.current());
                  });
      try {
        follow(dialogue, referee, ended, start + GracePeriods.kill(task, 0, 0), expectedToAsk);
      } catch (InputException e) {
        tree.kill(ProcessHandle.current());
        ended.join();
        return WorkerEvent.of(Kind.INVALID, String.valueOf(e.getMessage()));
      }

      if (dialogue.wasCutOff()) {
        return null;
      }
      if (referee.refusal() != null) {
        return WorkerEvent.of(Kind.UNSUPPORTED, "%.500s".formatted(referee.refusal()));
      }
      if (process.exitValue() != 0) {
        return WorkerEvent.of(
            Kind.CRASHED, "exit status " + process.exitValue() + "\n" + errors.last());
      }
      return WorkerEvent.of(
          Kind.DONE, referee.hasAnswer() ? "" : dialogue.whyUnanswered() + "\n" + errors.last());
    }
  }

  private ProcessBuilder command(Task task, Path file) {
    List<String> words = new ArrayList<>(task.solver().command());
    if (Path.of(words.get(0)).getParent() != null) {
      words.set(0, specFolder.resolve(words.get(0)).toString());
    }
    words.add(file.toString());
    ProcessBuilder builder = new ProcessBuilder(words).directory(specFolder.toFile());
    for (String name : List.of("TMPDIR", "TMP", "TEMP")) {
      builder.environment().put(name, scratch.toString());
    }
    builder.environment().put("OMP_NUM_THREADS", Integer.toString(task.limits().threads()));
    builder.environment().put("PYTHONUNBUFFERED", "1");
    builder.environment().put("DTCTP_PROJECT_FILE", store.instanceFile(task.instance()).toString());
    return builder;
  }

  private void follow(
      Dialogue dialogue,
      Referee referee,
      CompletableFuture<Void> ended,
      double killedAt,
      boolean expectedToAsk) {
    InputWait wait = new InputWait(tree, Dialogue.THREAD);
    boolean explained = false;
    // Silence is counted in polls, so that a pause of the worker loses no line.
    int silentPolls = 0;
    while (!dialogue.awaitEnd(POLL_SECONDS) && silentPolls * POLL_SECONDS < SILENCE_SECONDS) {
      if (dialogue.wasCutOff()) {
        tree.kill(ProcessHandle.current());
      } else if (!expectedToAsk && dialogue.isInputUnused() && wait.isLikely()) {
        dialogue.closeUnusedInput();
      }
      if (!explained && !referee.hasAnswer() && Threads.now() > killedAt - EXPLAIN_BEFORE_SECONDS) {
        explained = true;
        events.accept(WorkerEvent.of(Kind.UNANSWERED, dialogue.whyUnanswered()));
      }
      silentPolls = dialogue.wasSilent() && ended.isDone() ? silentPolls + 1 : 0;
    }
    ended.join();
  }
}
