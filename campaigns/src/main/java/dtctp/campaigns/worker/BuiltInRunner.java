package dtctp.campaigns.worker;

import dtctp.campaigns.process.ProcessTree;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.Json;
import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.worker.WorkerEvent.Kind;
import dtctp.catalogue.Solvers;
import dtctp.catalogue.Trait;
import dtctp.core.FalseAnswerException;
import dtctp.core.InputException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.counting.EvaluationCounter;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.SingleSolves;
import dtctp.instances.Generator;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;

/** Runs a registered solver in this JVM. */
final class BuiltInRunner {
  private static final int WARM_UP_ACTIVITIES = 40;
  private static final int WARM_UP_ROUNDS = 4;
  private static final double WARM_UP_ROUND_SECONDS = 0.1;

  private static final String SELF_REPORTED =
      "it prices modes by itself, so its evaluations are units of its own work, which may not compare";

  private final Consumer<WorkerEvent> events;
  private final ProcessTree tree;
  private final Set<List<Object>> warm = new HashSet<>();

  BuiltInRunner(Consumer<WorkerEvent> events, ProcessTree tree) {
    this.events = events;
    this.tree = tree;
  }

  /** Returns the event that ends the run. */
  WorkerEvent run(WorkerOrder order, Problem problem) {
    Task task = order.task();
    if (order.warmUp()) {
      warmUp(task);
    }
    System.gc(); // No run pays for the garbage of the one before.
    try {
      boolean selfReported = solve(task, problem, limits(task), events).isSelfReported();
      return WorkerEvent.of(Kind.DONE, selfReported ? SELF_REPORTED : "");
    } catch (FalseAnswerException e) {
      return WorkerEvent.of(Kind.INVALID, String.valueOf(e.getMessage()));
    } catch (InputException refusal) {
      return WorkerEvent.of(Kind.UNSUPPORTED, String.valueOf(refusal.getMessage()));
    } catch (RuntimeException | Error e) {
      StackTraceElement[] frames = e.getStackTrace();
      return WorkerEvent.of(Kind.CRASHED, e + (frames.length == 0 ? "" : " at " + frames[0]));
    }
  }

  /** Loads and compiles the solver's code on another project, once for each solver and model. */
  private void warmUp(Task task) {
    List<Object> code =
        List.of(task.solver().base(), task.question().model(), task.asked().curve());
    if (!warm.add(List.of(code, task.solver().parameters()))) {
      return;
    }
    events.accept(WorkerEvent.of(Kind.WARMING, ""));
    Problem problem =
        Problem.of(Generator.of(WARM_UP_ACTIVITIES).generate(), task.question().model())
            .theta(new BigDecimal("0.3"))
            .gamma(WARM_UP_ACTIVITIES / 4);
    Limits limits = Limits.seconds(WARM_UP_ROUND_SECONDS).withThreads(task.limits().threads());
    try {
      for (int round = warm.add(code) ? WARM_UP_ROUNDS : 1; round > 0; round--) {
        solve(task, problem, limits.withSeed(round), Json::line);
      }
    } catch (RuntimeException | Error e) {
      // Only the run itself is judged.
    }
  }

  private EvaluationCounter solve(
      Task task, Problem problem, Limits limits, Consumer<WorkerEvent> events) {
    Solver solver = Solvers.create(task.solver().base(), task.solver().parameters());
    boolean own = task.has(Trait.BUILT_IN);
    try (ImprovementSender sender = new ImprovementSender(task, events);
        ProcessorSampler sampler = new ProcessorSampler(task, own, tree, events)) {
      events.accept(WorkerEvent.of(Kind.STARTED, ""));
      EvaluationCounter counter = new EvaluationCounter(task.limits().budget());
      Search search =
          new Search(
              own ? problem : problem.countedBy(counter),
              task.asked().curve() ? limits.withStall(Long.MAX_VALUE) : limits);
      sender.counting(task.has(Trait.WORK_IS_EVALUATIONS) ? search::workSpent : counter::spent);
      search.onProgress(point -> sender.improved(point, search.bestModes().orElse(List.of())));
      Solver method =
          task.asked().curve() ? curveMethod(task, solver, limits.stall(), sender) : solver;
      Result result =
          search.run(
              running -> {
                method.search(running);
                events.accept(WorkerEvent.returned(running.elapsedSeconds(), running.workSpent()));
                sampler.close(); // Checking the answer is no part of the run.
              });
      if (result.status() == Status.INFEASIBLE
          && result.seconds() <= GracePeriods.lastReport(task)) {
        events.accept(WorkerEvent.of(Kind.INFEASIBLE, ""));
      }
      return counter;
    }
  }

  private static Solver curveMethod(
      Task task, Solver solver, long stall, ImprovementSender sender) {
    return clock -> {
      Curve curve = new Curve(clock.problem(), AskedQuestion.deadlines(clock.problem()));
      sender.follow(curve, clock::elapsedSeconds);
      CurveSearch search = new CurveSearch(curve, clock, stall);
      if (task.limits().evaluations() == null || solver instanceof CurveSolver) {
        CurveSolver.run(solver, search);
      } else {
        // The greedy start looks inside the problem, which no count of evaluations would show.
        new SingleSolves(search, solver).run();
      }
    };
  }

  private static Limits limits(Task task) {
    RunLimits limits = task.limits();
    long work = Objects.requireNonNullElse(limits.work(), Long.MAX_VALUE);
    return Limits.seconds(GracePeriods.limit(task))
        .withWork(task.has(Trait.WORK_IS_EVALUATIONS) ? Math.min(work, limits.budget()) : work)
        .withStall(Objects.requireNonNullElse(limits.stall(), Long.MAX_VALUE))
        .withThreads(limits.threads())
        .withSeed(task.seed());
  }
}
