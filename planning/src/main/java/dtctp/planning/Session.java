package dtctp.planning;

import dtctp.core.Limits;
import dtctp.core.Problem;
import dtctp.core.Progress;
import dtctp.core.Result;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.Status;
import dtctp.core.curve.Curve;
import dtctp.core.curve.CurveSearch;
import dtctp.core.curve.CurveSolver;
import dtctp.core.curve.DeadlineAnswer;
import dtctp.core.curve.SingleSolves;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The solves behind one question. They share one time limit, which runs from now, and end together
 * on an interrupt. The other limits apply to each solve.
 */
public final class Session {
  private static final double GRACE_SECONDS = 1.5;
  private static final long POLL_MILLIS = 20;

  public final Solver solver;
  public final Limits limits;
  private final long startNanos = System.nanoTime();
  private volatile double endSeconds;
  private double keptSeconds;
  private @Nullable BiConsumer<Problem, Progress> listener;

  public Session(Solver solver, Limits limits) {
    this.solver = solver;
    this.limits = limits;
    this.endSeconds = limits.seconds();
  }

  /** Tells the listener of each improvement, timed from the start of the session. */
  public void onProgress(BiConsumer<Problem, Progress> listener) {
    this.listener = listener;
  }

  /** Brings the time limit forward to now. Any thread may call it. */
  public void interrupt() {
    endSeconds = Math.min(endSeconds, elapsedSeconds());
  }

  /** Does some solving as if the time limit were shorter by this share. */
  public <T> T keeping(double share, Supplier<T> solving) {
    keptSeconds = Double.isFinite(limits.seconds()) ? share * limits.seconds() : 0;
    try {
      return solving.get();
    } finally {
      keptSeconds = 0;
    }
  }

  /** The best plan for the problem's deadline. */
  public Answer solve(Problem problem) {
    Search search = search(problem, limits, 1);

    // A schedule without options is common, can be large, and leaves nothing to search for.
    if (ChosenModes.hasOnlyOneChoice(problem.project())) {
      ChosenModes.proveTheOnlyChoice(search);
      Result result = search.result();
      return Answer.of(problem, result, elapsedSeconds(), result.trace());
    }
    return answer(search);
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  public double remainingSeconds() {
    return Math.max(0, endSeconds - keptSeconds - elapsedSeconds());
  }

  public boolean isOver() {
    return elapsedSeconds() >= endSeconds;
  }

  /** Whether even the time to wind up is spent. */
  public boolean isOverdue() {
    return elapsedSeconds() >= endSeconds + GRACE_SECONDS;
  }

  /** A search that may take this share of the time that is left. */
  public Search search(Problem problem, Limits rules, double share) {
    double seconds = Math.max(Double.MIN_VALUE, share * remainingSeconds());
    Search search = new Search(problem, rules.withSeconds(seconds));
    double start = elapsedSeconds();
    BiConsumer<Problem, Progress> told = listener;
    if (told != null) {
      search.onProgress(progress -> told.accept(problem, later(progress, start)));
    }
    return search;
  }

  /** Stops a search once its bound settles what the caller wants to know. */
  public static void stopWhen(Search search, Predicate<BigDecimal> settles) {
    search.onProgress(
        progress -> search.bestBound().filter(settles).ifPresent(bound -> search.stop()));
  }

  /** Runs the search as the session's last, whose trace the answer keeps. */
  public Answer answer(Search search) {
    double start = elapsedSeconds() - search.elapsedSeconds();
    boolean begun = !search.isOver();
    Result result = run(search);
    if (begun
        && result.status() == Status.UNKNOWN
        && (isOver() || search.remainingSeconds() == 0)) {
      // A large project can use up a short limit before a solver has its first plan.
      ScaledProblem scaled = new ScaledProblem(search.problem());
      new Feasibility(scaled, scaled.deadline)
          .witness()
          .ifPresent(choice -> search.offer(scaled.toModes(choice)));
      result = search.result();
    }
    List<Progress> trace = result.trace().stream().map(step -> later(step, start)).toList();
    return Answer.of(search.problem(), result, start + result.seconds(), trace);
  }

  /**
   * Improves a curve for this share of the time that is left. A work limit is for each of its
   * deadlines, on average.
   */
  public void solve(Curve curve, double share) {
    improve(curve, curve.last + 1, share, search -> CurveSolver.run(solver, search));
  }

  /** The same for its last deadline alone, if the solver can do that. */
  public void solveLast(Curve curve, double share) {
    if (!(solver instanceof CurveSolver own) || own.servesOneDeadline()) {
      improve(curve, 1, share, search -> new SingleSolves(search, solver).solve(curve.last, 1));
    }
  }

  /** Tells the listener of each improvement of the curve. */
  public void follow(Curve curve) {
    BiConsumer<Problem, Progress> told = listener;
    if (told != null) {
      curve.onProgress(
          k -> {
            DeadlineAnswer answer = curve.answer(k);
            told.accept(
                curve.question(k),
                new Progress(elapsedSeconds(), answer.objective(), answer.bound()));
          });
    }
  }

  private void improve(Curve curve, int deadlines, double share, Consumer<CurveSearch> method) {
    if (!isOver() && curve.openCount() > 0) {
      long work = (long) ((double) limits.work() * deadlines);
      Search clock =
          search(
              curve.question(curve.last), limits.withWork(work).withStall(Long.MAX_VALUE), share);
      run(clock, any -> method.accept(new CurveSearch(curve, clock, limits.stall())));
    }
  }

  public Result run(Search search) {
    return run(search, solver);
  }

  /** Runs a solver on a thread of its own, since native code can be slow to heed a stop. */
  private Result run(Search search, Solver method) {
    FutureTask<Result> task = new FutureTask<>(() -> search.run(method));
    Thread thread = new Thread(task, "solver");
    thread.setDaemon(true);
    thread.start();
    while (!isOverdue()) {
      if (isOver()) {
        search.stop();
      }
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException stillRunning) {
        // Look at the clock again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        interrupt();
        break;
      } catch (ExecutionException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw e.getCause() instanceof RuntimeException failure
            ? failure
            : new IllegalStateException(e);
      }
    }
    search.stop();
    return search.result();
  }

  private static Progress later(Progress progress, double seconds) {
    return new Progress(progress.seconds() + seconds, progress.objective(), progress.bound());
  }
}
