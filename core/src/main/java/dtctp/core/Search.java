package dtctp.core;

import dtctp.core.counting.EvaluationCounter;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One solve in progress: its clock, its stop rules, and the best solution and bound so far. The
 * clock starts when it is made. Any thread may use it.
 */
public final class Search {
  private final Problem problem;
  private final Limits limits;
  private final @Nullable Search parent;
  private final @Nullable EvaluationCounter counter;
  private final long startNanos = System.nanoTime();
  private final AtomicLong work = new AtomicLong();
  private final AtomicLong workOfSteps = new AtomicLong();
  private final List<Progress> trace = new ArrayList<>();
  private final List<Consumer<Progress>> listeners = new ArrayList<>();

  private volatile long workAtImprovement;
  private volatile boolean stopped;
  private boolean refuted;
  private @Nullable List<Integer> modes;
  private @Nullable BigDecimal objective;
  private @Nullable BigDecimal bound;

  public Search(Problem problem, Limits limits) {
    this(problem, limits, null);
  }

  private Search(Problem problem, Limits limits, @Nullable Search parent) {
    this.problem = problem;
    this.limits = limits;
    this.parent = parent;
    this.counter = problem.counter();
  }

  /**
   * A step of this search, on any problem, that is over no later than this one. It shares neither
   * solutions nor work: pass on what applies with {@link #onProgress} and {@link #spend}.
   */
  public Search step(Problem problem, Limits limits) {
    return new Search(problem, limits, this);
  }

  /**
   * Runs the solver and checks its answer.
   *
   * @throws InputException if the solver does not support the model
   * @throws FalseAnswerException if the answer fails the checker or lies below the bound
   */
  public Result run(Solver solver) {
    if (!solver.supports(problem.model())) {
      throw new InputException(
          "this solver does not support the model %s; choose another solver or model"
              .formatted(problem.model()));
    }
    if (problem.isFeasible()) {
      solver.search(this);
    }
    return result();
  }

  public Problem problem() {
    return problem;
  }

  public Limits limits() {
    return limits;
  }

  public double elapsedSeconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  /** The time left, never negative; infinite without a time limit. */
  public double remainingSeconds() {
    double own = Math.max(0, limits.seconds() - elapsedSeconds());
    return parent == null ? own : Math.min(own, parent.remainingSeconds());
  }

  /** Counts work done, for the work and stall limits. */
  public void spend(long units) {
    work.addAndGet(units);
    if (counter != null) {
      counter.worked(uncounted(units));
    }
  }

  /** The work of a step is counted as it is done, and so not again when it is passed on. */
  private long uncounted(long units) {
    long fresh = Math.max(0, units - workOfSteps.getAndUpdate(owed -> Math.max(0, owed - units)));
    for (Search above = parent; above != null; above = above.parent) {
      above.workOfSteps.addAndGet(fresh);
    }
    return fresh;
  }

  public long workSpent() {
    return work.get();
  }

  /** What is left of a campaign's budget of evaluations; {@link Long#MAX_VALUE} without one. */
  public long evaluationsLeft() {
    return counter == null ? EvaluationCounter.UNLIMITED : counter.left();
  }

  /** Whether a limit is reached, optimality is proven, or {@link #stop} was called. */
  public boolean isOver() {
    long spent = work.get();
    return stopped
        || spent >= limits.work()
        || evaluationsLeft() == 0
        || spent - workAtImprovement >= limits.stall()
        || elapsedSeconds() >= limits.seconds()
        || (parent != null && parent.isOver());
  }

  /** Asks the solver to end soon with what it has. */
  public void stop() {
    stopped = true;
  }

  /** Calls the listener at each improvement, on the solver's thread. */
  public synchronized void onProgress(Consumer<Progress> listener) {
    listeners.add(listener);
  }

  /**
   * Prices these modes with the checker, and keeps them if they are on time and the best so far.
   * Modes offered before {@link #run} are a warm start for solvers that take one.
   *
   * @param modes one for each activity in file order, numbered from 1
   */
  public void offer(List<Integer> modes) {
    if (counter == null || counter.admit(modes)) {
      check(modes).ifPresent(solution -> keep(modes, solution.objective()));
    }
  }

  /** Offers modes that the solver has priced itself. The checker sees only the last improvement. */
  public void offer(List<Integer> modes, BigDecimal objective) {
    if (counter == null || counter.admitPriced(modes)) {
      keep(modes, objective);
    }
  }

  private synchronized void keep(List<Integer> modes, BigDecimal objective) {
    if (this.objective == null || objective.compareTo(this.objective) < 0) {
      this.modes = List.copyOf(modes);
      this.objective = Decimals.normal(objective);
      improved();
    }
  }

  /** Records that no solution costs less than {@code bound}. */
  public synchronized void prove(BigDecimal bound) {
    if (this.bound == null || bound.compareTo(this.bound) > 0) {
      this.bound = Decimals.normal(bound);
      improved();
    }
  }

  /** Records that no choice of modes meets the deadline and the dates, which ends the search. */
  public synchronized void proveInfeasible() {
    refuted = true;
    stopped = true;
  }

  public synchronized Optional<List<Integer>> bestModes() {
    return Optional.ofNullable(modes);
  }

  public synchronized Optional<BigDecimal> bestObjective() {
    return Optional.ofNullable(objective);
  }

  public synchronized Optional<BigDecimal> bestBound() {
    return Optional.ofNullable(bound);
  }

  /** The checked result so far. It does not wait for the solver, so it serves an interrupt too. */
  public synchronized Result result() {
    double seconds = elapsedSeconds();
    if (!problem.isFeasible()) {
      return new Result(Status.INFEASIBLE, null, null, seconds, 0, List.of());
    }
    if (modes == null || objective == null) {
      return refuted
          ? new Result(Status.INFEASIBLE, null, null, seconds, work.get(), List.of())
          : new Result(Status.UNKNOWN, null, bound, seconds, work.get(), trace);
    }
    Solution solution = verified(modes, objective);
    Status status = reaches(objective, bound) ? Status.OPTIMAL : Status.FEASIBLE;
    return new Result(status, solution, bound, seconds, work.get(), trace);
  }

  private Optional<Solution> check(List<Integer> modes) {
    try {
      return Checker.checkUncounted(problem, modes);
    } catch (InputException e) {
      throw new FalseAnswerException("the solver's modes are not valid: " + e.getMessage());
    }
  }

  private Solution verified(List<Integer> modes, BigDecimal claimed) {
    Solution solution =
        check(modes)
            .orElseThrow(
                () -> new FalseAnswerException("the solver's modes miss the deadline or a date"));
    if (solution.objective().compareTo(claimed) != 0) {
      throw new FalseAnswerException(
          "the solver priced its modes at %s, the checker at %s"
              .formatted(claimed, solution.objective()));
    }
    if (refuted) {
      throw new FalseAnswerException(
          "the solver called the problem infeasible, but it has a solution of " + claimed);
    }
    if (bound != null && bound.compareTo(claimed) > 0) {
      throw new FalseAnswerException(
          "the solver's bound %s is above a solution of %s".formatted(bound, claimed));
    }
    return solution;
  }

  private void improved() {
    workAtImprovement = work.get();
    if (objective != null
        && (reaches(objective, bound) || reaches(objective, limits.target().orElse(null)))) {
      stopped = true;
    }
    Progress progress = new Progress(elapsedSeconds(), objective, bound);
    trace.add(progress);
    listeners.forEach(listener -> listener.accept(progress));
  }

  private static boolean reaches(BigDecimal objective, @Nullable BigDecimal goal) {
    return goal != null && objective.compareTo(goal) <= 0;
  }
}
