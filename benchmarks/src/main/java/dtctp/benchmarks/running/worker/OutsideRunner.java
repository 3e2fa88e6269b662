package dtctp.benchmarks.running.worker;

import dtctp.benchmarks.running.process.Family;
import dtctp.benchmarks.running.process.Scratch;
import dtctp.benchmarks.running.process.Tail;
import dtctp.benchmarks.running.process.Threads;
import dtctp.benchmarks.running.worker.Event.Kind;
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

  private final Consumer<Event> events;
  private final Family family;
  private final Path specFolder;
  private final Path scratch;

  OutsideRunner(Consumer<Event> events, Family family, Path specFolder, Path scratch) {
    this.events = events;
    this.family = family;
    this.specFolder = specFolder;
    this.scratch = scratch;
  }

  /** Returns the event that ends the job. The campaign's watchdog enforces the limits. */
  Event run(Task task, Problem problem) {
    Path file = scratch.resolve("problem.json");
    OutputFile.write(file, ProblemFile.text(task, problem));
    try (Reporter reporter = new Reporter(task, events)) {
      events.accept(Event.of(Kind.STARTED, ""));
      Process process = family.start(command(task, file));
      double start = Threads.now();
      process.getOutputStream().close();
      Tail errors = new Tail(process.getErrorStream());
      AnswerLines lines =
          new AnswerLines(
              process.getInputStream(), problem.project().size(), start, Overtime.limit(task));
      CompletableFuture<Void> ended =
          process
              .onExit()
              .thenRun(
                  () -> {
                    events.accept(Event.returned(Threads.now() - start, 0));
                    family.kill(ProcessHandle.current());
                  });
      boolean answered;
      try {
        answered = follow(lines, ended, problem, reporter);
      } catch (InputException e) {
        lines.abandon();
        family.kill(ProcessHandle.current());
        ended.join();
        return Event.of(Kind.INVALID, String.valueOf(e.getMessage()));
      }
      return process.exitValue() == 0
          ? Event.of(
              Kind.DONE, answered ? "" : "it printed no line like {\"modes\": [1, 3, 2]} in time")
          : Event.of(Kind.CRASHED, "exit status " + process.exitValue() + "\n" + errors.last());
    } catch (IOException e) {
      return Event.of(Kind.CRASHED, String.valueOf(e.getMessage()));
    } finally {
      Scratch.empty(scratch);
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
      AnswerLines lines, CompletableFuture<Void> ended, Problem problem, Reporter reporter) {
    BigDecimal best = null;
    double active = Threads.now();
    while (!lines.isExhausted() && Threads.now() - active < SILENCE_SECONDS) {
      AnswerLines.Line line = lines.poll();
      Optional<List<Integer>> modes = line == null ? Optional.empty() : line.modes();
      if (line != null && modes.isPresent()) {
        BigDecimal objective = price(problem, modes.get());
        if (best == null || objective.compareTo(best) < 0) {
          best = objective;
          reporter.improved(new Progress(line.seconds(), objective, null), modes.get());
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
