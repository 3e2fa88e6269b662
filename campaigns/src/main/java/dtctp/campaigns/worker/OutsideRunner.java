package dtctp.campaigns.worker;

import dtctp.campaigns.process.OutputTail;
import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.process.TemporaryFiles;
import dtctp.campaigns.process.Threads;
import dtctp.campaigns.store.Store;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.WorkerEvent.Kind;
import dtctp.core.Checker;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Solution;
import dtctp.core.io.OutputFile;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Runs someone's own program, and times, checks and prices the answers that it prints. */
final class OutsideRunner {
  /** How long a stray process may hold the output open once the solver has ended. */
  private static final double SILENCE_SECONDS = 1;

  /** How long after the limit a missing answer is explained. It is before the solver is killed. */
  private static final double EXPLAIN_AFTER_SECONDS = 0.5;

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
    Path file = scratch.resolve("problem.json");
    OutputFile.write(file, ProblemFile.text(task, problem));
    try (ImprovementSender sender = new ImprovementSender(task, events);
        ProcessorSampler sampler = new ProcessorSampler(task, false, tree, events)) {
      events.accept(WorkerEvent.of(Kind.STARTED, ""));
      Process process = tree.start(command(task, file));
      double start = Threads.now();
      process.getOutputStream().close();
      OutputTail errors = new OutputTail(process.getErrorStream());
      SolverOutput output =
          new SolverOutput(
              process.getInputStream(), problem.project().size(), start, GracePeriods.limit(task));
      CompletableFuture<Void> ended =
          process
              .onExit()
              .thenRun(
                  () -> {
                    events.accept(WorkerEvent.returned(Threads.now() - start, 0));
                    sampler.close();
                    tree.kill(ProcessHandle.current());
                  });
      Answers answers = new Answers(problem, sender);
      try {
        follow(output, ended, answers);
      } catch (InputException e) {
        output.abandon();
        tree.kill(ProcessHandle.current());
        ended.join();
        return WorkerEvent.of(Kind.INVALID, String.valueOf(e.getMessage()));
      }
      if (answers.refusal != null) {
        return WorkerEvent.of(Kind.UNSUPPORTED, "%.500s".formatted(answers.refusal));
      }
      if (process.exitValue() != 0) {
        return WorkerEvent.of(
            Kind.CRASHED, "exit status " + process.exitValue() + "\n" + errors.last());
      }
      return WorkerEvent.of(
          Kind.DONE, answers.best != null ? "" : output.whyUnanswered() + "\n" + errors.last());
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
    builder.environment().put("DTCTP_PROJECT_FILE", store.instanceFile(task.instance()).toString());
    return builder;
  }

  private void follow(SolverOutput output, CompletableFuture<Void> ended, Answers answers) {
    boolean explained = false;
    // Silence is counted in polls and not on the clock, so that a pause of the worker loses no
    // line.
    int silentPolls = 0;
    while (!output.isExhausted() && silentPolls * SolverOutput.POLL_SECONDS < SILENCE_SECONDS) {
      SolverOutput.Line line = output.poll();
      if (line != null) {
        answers.take(line);
      } else if (!explained
          && answers.best == null
          && output.secondsPastLimit() > EXPLAIN_AFTER_SECONDS) {
        explained = true;
        events.accept(WorkerEvent.of(Kind.UNANSWERED, output.whyUnanswered()));
      }
      silentPolls = line == null && ended.isDone() ? silentPolls + 1 : 0;
    }
    ended.join();
  }

  /** What the lines of one run have said so far. */
  private static final class Answers {
    private final Problem problem;
    private final ImprovementSender sender;
    private List<Integer> lastModes = List.of();
    private @Nullable BigDecimal best;
    private @Nullable String refusal;

    Answers(Problem problem, ImprovementSender sender) {
      this.problem = problem;
      this.sender = sender;
    }

    void take(SolverOutput.Line line) {
      AnswerLine answer = AnswerLine.parse(line.text(), line.whole());
      List<Integer> modes = answer.modes();
      if (modes != null && (best == null || !modes.equals(lastModes))) {
        lastModes = modes;
        BigDecimal objective = price(modes);
        if (best == null || objective.compareTo(best) < 0) {
          best = objective;
          sender.improved(new Progress(line.seconds(), objective, null), modes);
        }
      }
      if (answer.bound() != null) {
        sender.claimed(answer.bound());
      }
      if (answer.refusal() != null) {
        refusal = answer.refusal();
      }
    }

    private BigDecimal price(List<Integer> modes) {
      return Checker.check(problem, modes).map(Solution::objective).orElseThrow(() -> late(modes));
    }

    private InputException late(List<Integer> modes) {
      BigDecimal makespan = Checker.makespan(problem.project(), modes);
      return new InputException(
          makespan.compareTo(problem.deadline()) > 0
              ? "the solver's modes take %s and miss the deadline of %s"
                  .formatted(makespan, problem.deadline())
              : "with the solver's modes, an activity misses its finish_by date");
    }
  }
}
