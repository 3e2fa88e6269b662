package dtctp.campaigns.running;

import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.CurveAnswers;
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
import dtctp.core.curve.CurveChecker;
import dtctp.core.curve.DeadlineAnswer;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a worker has reported of one run. It becomes a stored run only through the checker. */
final class RunBuilder {
  private final Task task;
  private final List<TracePoint> trace = new ArrayList<>();
  private List<Integer> modes = List.of();
  private final Map<BigDecimal, DeadlineAnswer> answers = new TreeMap<>();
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
    if (improvement.curve() != null) {
      improvement.curve().answers().forEach(answer -> answers.put(answer.deadline(), answer));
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
    CurveAnswers curve;
    try {
      result = claims.result();
      curve = task.asked().curve() && problem.isFeasible() ? checkedCurve(problem) : null;
    } catch (FalseAnswerException e) {
      return empty(new RunEnding(Outcome.INVALID, String.valueOf(e.getMessage())), provenance);
    }
    Status status = curve == null ? result.status() : curve.status();
    String message = ending.message().isEmpty() ? whyNoSolution(problem, status) : ending.message();
    return run(
        new RunEnding(ending.outcome(), message), status, Optional.of(result), curve, provenance);
  }

  private CurveAnswers checkedCurve(Problem problem) {
    List<DeadlineAnswer> all =
        AskedQuestion.deadlines(problem).stream()
            .map(
                deadline ->
                    answers.getOrDefault(
                        deadline,
                        new DeadlineAnswer(deadline, Status.UNKNOWN, null, null, null, List.of())))
            .toList();
    // The other cores are timing other runs.
    CurveChecker.verify(problem, all, /* parallel= */ false);
    return new CurveAnswers(all);
  }

  private static String whyNoSolution(Problem problem, Status status) {
    return switch (status) {
      case UNKNOWN -> "it found no solution within its limits";
      case INFEASIBLE -> problem.whyInfeasible().orElse("");
      case FEASIBLE, OPTIMAL -> "";
    };
  }

  /** A run in which nothing counts. */
  Run empty(RunEnding ending, Provenance provenance) {
    forgetAnswers();
    return run(ending, Status.UNKNOWN, Optional.empty(), null, provenance);
  }

  private void forgetAnswers() {
    trace.clear();
    answers.clear();
    modes = List.of();
    claimedBound = null;
  }

  private Run run(
      RunEnding ending,
      Status status,
      Optional<Result> result,
      @Nullable CurveAnswers curve,
      Provenance provenance) {
    return new Run(
        task,
        ending.outcome(),
        status,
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
        evaluations,
        curve);
  }
}
