package dtctp.campaigns.running;

import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.ProcessorUse;
import dtctp.campaigns.store.Provenance;
import dtctp.campaigns.store.Run;
import dtctp.campaigns.store.Task;
import dtctp.campaigns.store.TracePoint;
import dtctp.campaigns.worker.WorkerEvent;
import dtctp.core.FalseAnswerException;
import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solution;
import dtctp.core.Status;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a worker has reported of one run. It becomes a stored run only through the checker. */
final class RunBuilder {
  private final Task task;
  private final List<TracePoint> trace = new ArrayList<>();
  private List<Integer> modes = List.of();
  private double seconds;
  private long work;
  private boolean infeasible;
  private @Nullable Long evaluations;
  private @Nullable BigDecimal claimedBound;
  private @Nullable ProcessorUse processorUse;

  RunBuilder(Task task) {
    this.task = task;
  }

  /** An outside solver may be started again, and nothing from its first start counts. */
  void started() {
    forgetAnswers();
    evaluations = null;
  }

  void add(WorkerEvent improvement) {
    trace.addAll(improvement.points());
    if (!improvement.modes().isEmpty()) {
      modes = improvement.modes();
    }
    claimedBound = improvement.claimedBound();
    evaluations = improvement.evaluations();
  }

  void provenInfeasible() {
    infeasible = true;
  }

  void measured(@Nullable ProcessorUse use) {
    processorUse = use;
  }

  /** Adds a suspension that the worker could not report, since it was killed while stopped. */
  void suspended(double seconds) {
    ProcessorUse use = Objects.requireNonNullElse(processorUse, new ProcessorUse(0, 0, 0));
    processorUse =
        new ProcessorUse(use.cpuSeconds(), use.suspendedSeconds() + seconds, use.starvedSeconds());
  }

  void spent(double seconds, long work) {
    this.seconds = Math.rint(seconds * 1e6) / 1e6;
    this.work = work;
  }

  Run checked(Problem problem, RunEnding ending, Provenance provenance) {
    if (ending.outcome() == Outcome.INVALID || ending.outcome() == Outcome.UNSUPPORTED) {
      return empty(ending, provenance);
    }
    Search claims = new Search(problem, Limits.none());
    if (!trace.isEmpty()) {
      TracePoint last = trace.get(trace.size() - 1);
      Optional.ofNullable(last.objective()).ifPresent(objective -> claims.offer(modes, objective));
      Optional.ofNullable(last.bound()).ifPresent(claims::prove);
    }
    if (infeasible) {
      claims.proveInfeasible();
    }
    Result result;
    try {
      result = claims.result();
    } catch (FalseAnswerException e) {
      return empty(new RunEnding(Outcome.INVALID, String.valueOf(e.getMessage())), provenance);
    }
    String message = ending.message().isEmpty() ? whyNoSolution(problem, result) : ending.message();
    return run(new RunEnding(ending.outcome(), message), Optional.of(result), provenance);
  }

  private static String whyNoSolution(Problem problem, Result result) {
    return switch (result.status()) {
      case UNKNOWN -> "it found no solution within its limits";
      case INFEASIBLE -> problem.whyInfeasible().orElse("");
      case FEASIBLE, OPTIMAL -> "";
    };
  }

  /** A run in which nothing counts. */
  Run empty(RunEnding ending, Provenance provenance) {
    forgetAnswers();
    return run(ending, Optional.empty(), provenance);
  }

  private void forgetAnswers() {
    trace.clear();
    modes = List.of();
    claimedBound = null;
  }

  private Run run(RunEnding ending, Optional<Result> result, Provenance provenance) {
    return new Run(
        task,
        ending.outcome(),
        result.map(Result::status).orElse(Status.UNKNOWN),
        result.flatMap(Result::solution).map(Solution::objective).orElse(null),
        result.flatMap(Result::bound).orElse(null),
        result.flatMap(Result::solution).map(Solution::makespan).orElse(null),
        seconds,
        work,
        modes,
        trace,
        ending.message(),
        provenance,
        claimedBound,
        processorUse,
        evaluations);
  }
}
