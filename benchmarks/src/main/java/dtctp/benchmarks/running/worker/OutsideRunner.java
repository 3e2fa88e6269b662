package dtctp.benchmarks.running.worker;

import dtctp.benchmarks.running.process.OutputTail;
import dtctp.benchmarks.running.process.ProcessTree;
import dtctp.benchmarks.running.process.TemporaryFiles;
import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.running.worker.WorkerEvent.Kind;
import dtctp.benchmarks.store.Task;
import dtctp.core.Checker;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.internal.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

/** Runs someone's own program, and times, checks and prices the answers that it prints. */
final class OutsideRunner {
  /** How long a stray process may hold the output open once the solver has ended. */
  private static final double SILENCE_SECONDS = 1;

  private final Consumer<WorkerEvent> events;
  private final ProcessTree tree;
  private final Path specFolder;
  private final Path scratch;

  OutsideRunner(Consumer<WorkerEvent> events, ProcessTree tree, Path specFolder, Path scratch) {
    this.events = events;
    this.tree = tree;
    this.specFolder = specFolder;
    this.scratch = scratch;
  }

  /** Returns the event that ends the job. The campaign's watchdog enforces the limits. */
  WorkerEvent run(Task task, Problem problem) {
    Path file = scratch.resolve("problem.json");
    OutputFile.write(file, ProblemFile.text(task, problem));
    try (ImprovementSender sender = new ImprovementSender(task, events)) {
      events.accept(WorkerEvent.of(Kind.STARTED, ""));
      Process process = tree.start(command(task, file));
      double start = Threads.now();
      process.getOutputStream().close();
      OutputTail errors = new OutputTail(process.getErrorStream());
      AnswerLines lines =
          new AnswerLines(
              process.getInputStream(), problem.project().size(), start, GracePeriods.limit(task));
      CompletableFuture<Void> ended =
          process
              .onExit()
              .thenRun(
                  () -> {
                    events.accept(WorkerEvent.returned(Threads.now() - start, 0));
                    tree.kill(ProcessHandle.current());
                  });
      boolean answered;
      try {
        answered = follow(lines, ended, problem, sender);
      } catch (InputException e) {
        lines.abandon();
        tree.kill(ProcessHandle.current());
        ended.join();
        return WorkerEvent.of(Kind.INVALID, String.valueOf(e.getMessage()));
      }
      return process.exitValue() == 0
          ? WorkerEvent.of(
              Kind.DONE, answered ? "" : "it printed no line like {\"modes\": [1, 3, 2]} in time")
          : WorkerEvent.of(
              Kind.CRASHED, "exit status " + process.exitValue() + "\n" + errors.last());
    } catch (IOException e) {
      return WorkerEvent.of(Kind.CRASHED, String.valueOf(e.getMessage()));
    } finally {
      TemporaryFiles.empty(scratch);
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
    return builder;
  }

  /** Returns whether there was an answer. */
  private static boolean follow(
      AnswerLines lines, CompletableFuture<Void> ended, Problem problem, ImprovementSender sender) {
    BigDecimal best = null;
    double active = Threads.now();
    while (!lines.isExhausted() && Threads.now() - active < SILENCE_SECONDS) {
      AnswerLines.Line line = lines.poll();
      Optional<List<Integer>> modes = line == null ? Optional.empty() : line.modes();
      if (line != null && modes.isPresent()) {
        BigDecimal objective = price(problem, modes.get());
        if (best == null || objective.compareTo(best) < 0) {
          best = objective;
          sender.improved(new Progress(line.seconds(), objective, null), modes.get());
        }
      }
      if (line != null || !ended.isDone()) {
        active = Threads.now();
      }
    }
    ended.join();
    return best != null;
  }

  private static BigDecimal price(Problem problem, List<Integer> modes) {
    return Checker.check(problem, modes)
        .map(Solution::objective)
        .orElseThrow(
            () ->
                new InputException(
                    "the solver's modes take %s and miss the deadline of %s"
                        .formatted(
                            Checker.makespan(problem.project(), modes), problem.deadline())));
  }
}
