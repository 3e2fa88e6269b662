package dtctp.exact.internal.scenario;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Search;
import dtctp.core.Solver;
import dtctp.core.internal.ScaledProblem;
import dtctp.exact.internal.subsearch.Turns;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A monotone problem whose objective, less {@code excess}, is never above the true one.
 *
 * @param lossless whether the two objectives are equal for every choice of modes
 */
record Relaxation(Problem problem, BigDecimal excess, boolean lossless) {
  /** The same question in a monotone model, where gamma or the data make the models agree. */
  static Optional<Relaxation> equivalent(Problem problem) {
    if (problem.gamma() == 0 || !problem.project().hasUncertainty()) {
      return Optional.of(new Relaxation(problem.model(CostModel.NOMINAL), BigDecimal.ZERO, true));
    }
    if (problem.model() == CostModel.HAZIR3 && problem.gamma() == problem.project().size()) {
      return Optional.of(new Relaxation(problem.model(CostModel.HAZIR1), BigDecimal.ZERO, true));
    }
    return Optional.empty();
  }

  /**
   * A {@code hazir2} problem that also charges for the disruptions which critical activities leave
   * over, at the cheapest they could be. Each payer accounts for some disruptions, its weight, and
   * together they must account for a quota; that constraint is priced with a multiplier.
   *
   * @param guide a good choice of modes, from which the multiplier is estimated
   */
  static Relaxation withQuota(ScaledProblem problem, int[] guide) {
    int[] weight = new int[problem.size];
    Arrays.fill(weight, 1);
    int quota = problem.gamma;
    if (problem.model == CostModel.SLACK) {
      // Each absorber but the last makes a direct successor pay, if it has one.
      quota--;
      for (int j : Arrays.copyOf(problem.absorbOrder(), problem.gamma - 1)) {
        Arrays.stream(problem.successors[j]).forEach(s -> weight[s]++);
        quota -= problem.successors[j].length == 0 ? 1 : 0;
      }
    }
    BigDecimal multiplier = problem.toMoney(multiplier(problem, guide, weight, quota));
    Problem original = problem.problem;
    List<Activity> activities = new ArrayList<>(original.project().activities());
    BigDecimal excess = multiplier.multiply(BigDecimal.valueOf(-quota));
    for (int j = 0; j < problem.size; j++) {
      BigDecimal rebate = multiplier.multiply(BigDecimal.valueOf(weight[j]));
      activities.set(
          problem.fileIndex[j], certainUpTo(activities.get(problem.fileIndex[j]), rebate));
      excess = excess.add(rebate);
    }
    Problem relaxed =
        Problem.of(Project.of(activities), CostModel.HAZIR2)
            .deadline(original.deadline())
            .gamma(original.gamma())
            .epsilon(original.epsilon())
            .indirectCost(original.indirectCost());
    return new Relaxation(relaxed, excess, false);
  }

  /** Bounds the search from below by proving this, whose solutions are worth a try too. */
  void bound(Search search, Solver proof, double share, long mostWork) {
    if (search.isOver()) {
      return;
    }
    Search step = search.step(problem, Turns.limits(search, share, mostWork));
    search.bestModes().ifPresent(step::offer);
    step.onProgress(
        progress -> {
          BigDecimal bound = step.bestBound().orElse(BigDecimal.ZERO);
          if (bound.compareTo(excess) > 0) {
            search.prove(bound.subtract(excess));
          }
          if (lossless) {
            Turns.passOn(step, search);
          }
        });
    proof.search(step);
    step.bestModes().ifPresent(search::offer);
    search.spend(step.workSpent());
  }

  /** The deviation for each unit of weight at which the cheapest payers reach the quota. */
  private static long multiplier(ScaledProblem problem, int[] guide, int[] weight, int quota) {
    long[] ratio = new long[problem.size];
    Arrays.setAll(ratio, j -> problem.deviation[j][guide[j]] / weight[j]);
    long multiplier = 0;
    int reached = 0;
    for (int j :
        IntStream.range(0, problem.size)
            .boxed()
            .sorted(Comparator.comparingLong(i -> ratio[i]))
            .toList()) {
      if (reached < quota) {
        reached += weight[j];
        multiplier = ratio[j];
      }
    }
    return multiplier;
  }

  /** Moves each mode's deviation into its nominal cost, up to an amount. */
  private static Activity certainUpTo(Activity activity, BigDecimal amount) {
    List<Mode> modes = new ArrayList<>();
    for (Mode mode : activity.modes()) {
      BigDecimal moved = mode.deviation().min(amount);
      modes.add(
          new Mode(mode.duration(), mode.cost().add(moved), mode.deviation().subtract(moved)));
    }
    return new Activity(activity.id(), activity.predecessors(), modes);
  }
}
