package dtctp.ga.memetic;

import dtctp.core.Search;
import dtctp.core.solving.Evaluator;
import dtctp.core.solving.FlatProblem;
import dtctp.ga.baseline.Rng;
import org.jspecify.annotations.Nullable;

/** A member in the making: its present choice, the best that it has passed, and its work. */
final class Trajectory {
  final FlatProblem problem;
  final ProblemScales scales;
  final Rng rng = new Rng(0);
  final Evaluator evaluator;
  final DisruptionPrices disruptions;
  final int[] choice;
  final int[] quickest;
  final long fastestMakespan;

  /** The makespan allowed for now: the deadline, or less where each day has a price. */
  long horizon;

  /** The members whose modes a step may propose; null for a founder. */
  @Nullable Population donors;

  private final Search search;
  private final int[] best;
  private long bestObjective;
  private long offered = Long.MAX_VALUE;
  private long allowance;
  private long spent;
  private boolean leading;

  Trajectory(FlatProblem problem, int[] quickest, Search search, boolean verifying) {
    this.quickest = quickest;
    this.problem = problem;
    this.search = search;
    scales = ProblemScales.of(problem);
    evaluator = new Evaluator(problem, verifying);
    disruptions = new DisruptionPrices(problem);
    choice = quickest.clone();
    best = quickest.clone();
    evaluator.evaluate(choice);
    fastestMakespan = evaluator.makespan();
  }

  /**
   * Starts a new member. Only the leading trajectory of a generation offers as it goes, and work is
   * counted as it goes only on one thread, so that no outcome depends on which thread is faster.
   */
  void begin(long seed, long allowance, boolean leading) {
    rng.reseed(seed);
    this.allowance = allowance;
    this.leading = leading;
    spent = 0;
    offered = search.bestObjective().map(problem.scaled::toCost).orElse(Long.MAX_VALUE);
    forgetBest();
  }

  void forgetBest() {
    bestObjective = Long.MAX_VALUE;
  }

  /** Takes one unit of work, if the limits allow it. */
  boolean mayStep() {
    if (leading && bestObjective < offered) {
      offered = bestObjective;
      problem.offer(search, best, bestObjective);
    }
    if (spent == allowance || search.isOver()) {
      return false;
    }
    spent++;
    if (search.limits().threads() == 1) {
      search.spend(1);
    }
    return true;
  }

  /** The work that the search has not been told of. */
  long unreportedWork() {
    return search.limits().threads() == 1 ? 0 : spent;
  }

  /** Evaluates the present choice, keeps it if it is the best so far, and returns its fitness. */
  long note() {
    long fitness = evaluator.fitness(choice);
    if (fitness < bestObjective) {
      bestObjective = fitness;
      System.arraycopy(choice, 0, best, 0, choice.length);
    }
    return fitness;
  }

  long bestObjective() {
    return bestObjective;
  }

  /** Notes the present choice, and sets the thresholds by it. */
  void settle() {
    note();
    disruptions.follow(evaluator, 1);
  }

  /** How far the deadline lies beyond the fastest makespan. */
  long room() {
    return problem.deadline - fastestMakespan;
  }

  /** Sets the horizon to the nearest makespan that is both possible and allowed. */
  void aimAt(long makespan) {
    horizon = Math.max(fastestMakespan, Math.min(problem.deadline, makespan));
  }

  void moveTo(int[] other) {
    System.arraycopy(other, 0, choice, 0, choice.length);
    settle();
  }

  void returnToBest() {
    moveTo(best);
  }

  Member result() {
    return new Member(best.clone(), bestObjective, disruptions.reward);
  }
}
