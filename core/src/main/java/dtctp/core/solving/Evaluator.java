package dtctp.core.solving;

import dtctp.core.Checker;
import dtctp.core.Solution;
import java.util.Optional;

/** The solvers' fast objective, for all five models. It allocates nothing; one for a thread. */
public final class Evaluator {
  private final FlatProblem problem;
  private final boolean verifying;
  private final CriticalPath path;
  private final AbsorptionCascade cascade;
  private final LargestSum firstPayers;
  private final LargestSum otherPayers;
  private final long[] criticalFrom;
  private final int[] converted;
  private long makespan;
  private long lateness;
  private long deadline;
  private long uncriticalCost;

  public Evaluator(ScaledProblem problem) {
    this(new FlatProblem(problem), false);
  }

  /** With {@code verifying}, each evaluation is compared with the checker's. */
  public Evaluator(FlatProblem problem, boolean verifying) {
    this.problem = problem;
    this.verifying = verifying;
    deadline = problem.deadline;
    path = new CriticalPath(problem);
    cascade = new AbsorptionCascade(problem, path);
    firstPayers = new LargestSum(problem.size);
    otherPayers = new LargestSum(problem.size);
    criticalFrom = new long[problem.size];
    converted = new int[problem.size];
  }

  /**
   * The objective of a choice in the numbering of {@link FlatProblem}. One that is late is priced
   * as if its makespan were the deadline.
   */
  public long evaluate(int[] choice) {
    schedule(choice);
    return price(choice);
  }

  /** From now on prices at another deadline that the problem was scaled along. */
  public void moveDeadline(long scaled) {
    deadline = scaled;
  }

  /** As {@link #evaluate}, for a choice in the numbering of {@link ScaledProblem}. */
  public long evaluateScaled(int[] scaledChoice) {
    return evaluate(problem.fromScaled(scaledChoice, converted));
  }

  /** A rank for choices, least first: those on time by objective, then the others by lateness. */
  public long fitness(int[] choice) {
    schedule(choice);
    return lateness() > 0 ? Long.MAX_VALUE / 2 + lateness() : price(choice);
  }

  /** Whether a {@link #fitness} is the objective of a choice that is on time. */
  public static boolean isOnTime(long fitness) {
    return fitness < Long.MAX_VALUE / 2;
  }

  public long makespan() {
    return makespan;
  }

  /**
   * By how much, in sum, the last choice missed the deadline and the dates; 0 if it was on time.
   */
  public long lateness() {
    return lateness;
  }

  /**
   * What the last objective would be in a monotone model: without what {@code hazir3} and {@code
   * slack} add to {@code hazir2}. No earlier deadline gives that choice a lower one.
   */
  public long monotonePart(long objective) {
    return objective - uncriticalCost;
  }

  /** How many activities were first in line to pay: the critical ones, or all in hazir1. */
  public int firstInLine() {
    return firstPayers.size();
  }

  /** The gamma-th largest deviation of those first in line, or 0 if they are fewer. */
  public long threshold() {
    return firstPayers.threshold();
  }

  /** In hazir3 with fewer than gamma critical activities, the least that another one paid. */
  public long otherThreshold() {
    return otherPayers.threshold();
  }

  /** In slack, the length of the last {@linkplain AbsorptionCascade prefix}. */
  public int prefix() {
    return firstInLine() < problem.gamma ? cascade.prefix() : 0;
  }

  private void schedule(int[] choice) {
    makespan = path.forward(choice);
    lateness =
        Math.max(0, makespan - deadline) + problem.graph.tardiness(path.duration, path.early);
  }

  private long price(int[] choice) {
    long objective =
        problem.scaled.timeCost(makespan) + path.milestoneCost() + disruptionCost(choice);
    for (int mode : choice) {
      objective += problem.cost[mode];
    }
    if (verifying) {
      verify(choice, objective);
    }
    return objective;
  }

  private long disruptionCost(int[] choice) {
    return switch (problem.model) {
      case NOMINAL -> 0;
      case HAZIR1 -> largestOfAll(choice);
      case HAZIR2 -> largestCritical(choice);
      case HAZIR3 -> {
        long cost = largestCritical(choice);
        uncriticalCost = largestOthers(choice);
        yield cost + uncriticalCost;
      }
      case SLACK -> {
        long cost = largestCritical(choice);
        uncriticalCost =
            firstInLine() >= problem.gamma ? 0 : cascade.cost(choice, criticalFrom) - cost;
        yield cost + uncriticalCost;
      }
    };
  }

  private long largestOfAll(int[] choice) {
    firstPayers.clear();
    for (int mode : choice) {
      firstPayers.addIf(1, problem.deviation[mode]);
    }
    return firstPayers.sum(problem.gamma);
  }

  private long largestCritical(int[] choice) {
    firstPayers.clear();
    path.backward(Math.max(makespan, deadline));
    for (int j = 0; j < choice.length; j++) {
      criticalFrom[j] = path.late[j] - problem.criticalSlack[choice[j]];
      firstPayers.addIf(
          1 - Branchless.less(path.early[j], criticalFrom[j]), problem.deviation[choice[j]]);
    }
    return firstPayers.sum(problem.gamma);
  }

  /** What is left of gamma after {@link #largestCritical}, spent on the other activities. */
  private long largestOthers(int[] choice) {
    int left = problem.gamma - firstPayers.size();
    if (left <= 0) {
      return 0;
    }
    otherPayers.clear();
    for (int j = 0; j < choice.length; j++) {
      otherPayers.addIf(
          Branchless.less(path.early[j], criticalFrom[j]), problem.deviation[choice[j]]);
    }
    return otherPayers.sum(left);
  }

  private void verify(int[] choice, long objective) {
    Optional<Long> checked =
        Checker.check(problem.stated, problem.toModes(choice))
            .map(Solution::objective)
            .map(problem.scaled::toCost);
    Optional<Long> fast = lateness() > 0 ? Optional.empty() : Optional.of(objective);
    if (!fast.equals(checked)) {
      throw new IllegalStateException(
          "the fast evaluation gives %s and the checker %s for modes %s"
              .formatted(fast, checked, problem.toModes(choice)));
    }
  }
}
