package dtctp.core.curve;

import dtctp.core.Activity;
import dtctp.core.Problem;
import dtctp.core.Status;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.Feasibility;
import dtctp.core.solving.FlatProblem;
import dtctp.core.solving.ScaledProblem;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The best plan and the best bound that are known at each of a question's deadlines, which are
 * numbered from 0 in rising order. Choices and costs are those of {@link #problem}. Any thread may
 * use it.
 */
public final class Curve {
  /** The most deadlines that one command or run solves. */
  public static final int MOST_POINTS = 20_000;

  public static final long NO_PLAN = Long.MAX_VALUE;
  public static final long NO_BOUND = Long.MIN_VALUE;

  /** At the last deadline. */
  public final FlatProblem problem;

  public final int last;

  private final List<BigDecimal> deadlines;
  private final long[] scaledDeadline;
  private final Evaluator evaluator;
  private final @Nullable Plan[] plan;
  private final long[] cost;
  private final long[] bound;
  private final List<IntConsumer> listeners = new ArrayList<>();

  /** Every deadline before this one is proven infeasible. */
  private int firstPossible;

  /** Many deadlines share one plan, and so its list of modes. */
  private final class Plan {
    final int[] choice;
    final long makespan;
    private @Nullable List<Integer> modes;

    Plan(int[] choice, long makespan) {
      this.choice = choice;
      this.makespan = makespan;
    }

    List<Integer> modes() {
      if (modes == null) {
        modes = problem.toModes(choice);
      }
      return modes;
    }
  }

  /**
   * @throws InputException if the question's numbers do not fit 64-bit arithmetic
   */
  public Curve(Problem question, List<BigDecimal> deadlines) {
    this.deadlines = List.copyOf(deadlines);
    problem = new FlatProblem(ScaledProblem.along(question, deadlines));
    last = deadlines.size() - 1;
    scaledDeadline = deadlines.stream().mapToLong(problem.scaled::within).toArray();
    evaluator = new Evaluator(problem, false);
    plan = new Plan[last + 1];
    cost = new long[last + 1];
    bound = new long[last + 1];
    Arrays.fill(cost, NO_PLAN);
    Arrays.fill(bound, NO_BOUND);
    firstPossible = firstMet(problem.scaled.makespanBound());
  }

  public BigDecimal deadline(int k) {
    return deadlines.get(k);
  }

  public long scaledDeadline(int k) {
    return scaledDeadline[k];
  }

  public Problem question(int k) {
    return problem.scaled.problem.deadline(deadline(k));
  }

  /** The first deadline that a scaled makespan meets; one past the last if it meets none. */
  public int firstMet(long makespan) {
    int low = 0;
    for (int high = last + 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (scaledDeadline[middle] < makespan) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Tells the listener of each deadline whose answer has improved, on the solver's thread. */
  public synchronized void onProgress(IntConsumer listener) {
    listeners.add(listener);
  }

  /** Empty if there are too few or too many modes, or one does not exist. */
  public Optional<int[]> choiceOf(List<Integer> modes) {
    List<Activity> activities = problem.scaled.problem.project().activities();
    boolean valid =
        modes.size() == activities.size()
            && IntStream.range(0, modes.size())
                .allMatch(
                    j -> modes.get(j) >= 1 && modes.get(j) <= activities.get(j).modes().size());
    return valid ? Optional.of(problem.toChoice(modes)) : Optional.empty();
  }

  /** Null without a plan. The array must not be changed. */
  public synchronized int @Nullable [] choice(int k) {
    Plan held = plan[k];
    return held == null ? null : held.choice;
  }

  public synchronized long cost(int k) {
    return cost[k];
  }

  public synchronized long bound(int k) {
    return bound[k];
  }

  /** Whether neither its optimum nor its infeasibility is proven. */
  public synchronized boolean isOpen(int k) {
    return k >= firstPossible && bound[k] < cost[k];
  }

  public synchronized int openCount() {
    return (int) IntStream.rangeClosed(0, last).filter(this::isOpen).count();
  }

  /** What the bound leaves open, as a share of the cost; infinite without either. */
  public synchronized double gap(int k) {
    return cost[k] == NO_PLAN || bound[k] == NO_BOUND
        ? Double.POSITIVE_INFINITY
        : (double) (cost[k] - bound[k]) / (double) Math.max(1, Math.abs(cost[k]));
  }

  /** Keeps a choice at every deadline where it is on time and the best so far. */
  public boolean offer(int[] choice) {
    return offer(choice, 0, last);
  }

  /**
   * The same at the deadlines of a range, and beyond its end for as long as it displaces other
   * plans. It says whether the choice was kept anywhere. Going back, the invariant is that the
   * choice costs at least {@code floor}.
   */
  public synchronized boolean offer(int[] choice, int from, int to) {
    Plan offered = null;
    long floor = Long.MIN_VALUE;
    long objective = NO_PLAN;
    int top = Math.min(to, last);
    for (int k = top; k >= Math.max(0, from); k--) {
      if (cost[k] > floor) {
        if (objective == NO_PLAN
            || problem.usesCriticality()
            || evaluator.makespan() > scaledDeadline[k]) {
          objective = price(choice, k);
        }
        if (objective == NO_PLAN) {
          break;
        }
        floor = evaluator.monotonePart(objective);
        offered = keep(k, choice, objective, offered);
      }
    }
    for (int k = top;
        offered != null && k < last && offered.equals(plan[k]) && plan[k + 1] != null;
        k++) {
      offered =
          keep(k + 1, choice, problem.usesCriticality() ? price(choice, k + 1) : cost[k], offered);
    }
    return offered != null;
  }

  /** What a choice costs at one deadline; {@link #NO_PLAN} if it is late there. */
  public synchronized long price(int[] choice, int k) {
    evaluator.moveDeadline(scaledDeadline[k]);
    long fitness = evaluator.fitness(choice);
    return Evaluator.isOnTime(fitness) ? fitness : NO_PLAN;
  }

  /** Takes and returns the choice's plan, which is made when it is first kept. */
  private @Nullable Plan keep(int k, int[] choice, long objective, @Nullable Plan made) {
    if (objective >= cost[k]) {
      return made;
    }
    plan[k] = made == null ? new Plan(choice.clone(), evaluator.makespan()) : made;
    cost[k] = objective;
    changed(k);
    return plan[k];
  }

  /**
   * Records that no plan costs less at this deadline, nor, in a monotone model, at an earlier one.
   */
  public synchronized void prove(int k, long least) {
    for (int at = k; at >= (problem.model.isMonotone() ? 0 : k) && bound[at] < least; at--) {
      bound[at] = least;
      changed(at);
    }
  }

  /** Records that no modes meet this deadline, or any earlier one. */
  public synchronized void proveInfeasible(int k) {
    while (firstPossible <= k) {
      changed(firstPossible++);
    }
  }

  public synchronized int firstPossible() {
    return firstPossible;
  }

  /**
   * Gives each deadline the plan of the one before, if it has none, or in a monotone model a dearer
   * one. Those before the first plan get modes that are merely on time, or a proof that there are
   * none, if a bounded effort finds either.
   */
  public synchronized void complete() {
    int high = firstPossible;
    while (high <= last && plan[high] == null) {
      high++;
    }
    for (int low = firstPossible, k = low; low < high; k = (low + high) >>> 1) {
      Feasibility feasibility = new Feasibility(problem.scaled, scaledDeadline[k]);
      Feasibility.Verdict verdict = feasibility.tryBriefly();
      if (verdict == Feasibility.Verdict.FEASIBLE) {
        offer(problem.fromScaled(feasibility.witness().orElseThrow(), new int[problem.size]), k, k);
        high = k;
      } else {
        low = k + 1;
      }
      if (verdict == Feasibility.Verdict.INFEASIBLE) {
        proveInfeasible(k);
      }
    }
    for (int k = 1; k <= last; k++) {
      Plan before = plan[k - 1];
      if (before != null
          && (plan[k] == null || (problem.model.isMonotone() && cost[k - 1] < cost[k]))) {
        keep(
            k,
            before.choice,
            problem.usesCriticality() ? price(before.choice, k) : cost[k - 1],
            before);
      }
    }
  }

  /** Not yet checked. */
  public synchronized DeadlineAnswer answer(int k) {
    Plan held = plan[k];
    boolean infeasible = k < firstPossible;
    BigDecimal least = bound[k] == NO_BOUND || infeasible ? null : problem.scaled.toMoney(bound[k]);
    if (held == null) {
      return new DeadlineAnswer(
          deadline(k),
          infeasible ? Status.INFEASIBLE : Status.UNKNOWN,
          null,
          least,
          null,
          List.of());
    }
    return new DeadlineAnswer(
        deadline(k),
        infeasible ? Status.INFEASIBLE : isOpen(k) ? Status.FEASIBLE : Status.OPTIMAL,
        problem.scaled.toMoney(cost[k]),
        least,
        problem.scaled.toTime(held.makespan),
        held.modes());
  }

  public synchronized List<DeadlineAnswer> answers() {
    return IntStream.rangeClosed(0, last).mapToObj(this::answer).toList();
  }

  private void changed(int k) {
    listeners.forEach(listener -> listener.accept(k));
  }
}
