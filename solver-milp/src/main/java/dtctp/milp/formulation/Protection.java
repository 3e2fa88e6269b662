package dtctp.milp.formulation;

import dtctp.core.solving.ScaledProblem;
import dtctp.milp.internal.linear.LinearModel;
import dtctp.milp.internal.linear.Literal;
import dtctp.milp.internal.linear.Sum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Bertsimas and Sim's protection function: the sum of the gamma largest deviations, as its linear
 * programming dual {@code gamma z + sum of q}. It is never below that sum, and can equal it.
 */
final class Protection {
  private Protection() {}

  /** The gamma largest deviations of all activities. */
  static Sum ofAll(ModeVariables modes) {
    Sum[] deviations = new Sum[modes.problem.size];
    Arrays.setAll(deviations, j -> modes.of(modes.problem.deviation, j));
    return ofLargest(modes, deviations);
  }

  /**
   * The gamma largest deviations of the activities that do not show enough slack to be exempt.
   *
   * @param exempt receives, by activity, 1 if it is exempt and else 0
   */
  static Sum ofCritical(ModeVariables modes, Sum[] slack, Sum[] exempt) {
    ScaledProblem problem = modes.problem;
    LinearModel model = modes.model;
    Sum[] deviations = new Sum[problem.size];
    for (int j = 0; j < problem.size; j++) {
      Sum surplus = slack[j].minus(modes.of(problem.criticalSlack, j));
      Literal[] flags = modes.flags("s", j, model.valueAtStart(surplus) > 0);
      exempt[j] = Sum.count(flags);
      model.atLeast(slack[j], Sum.weighted(problem.criticalSlack[j], flags).plus(exempt[j]));
      deviations[j] =
          modes.of(problem.deviation, j).minus(Sum.weighted(problem.deviation[j], flags));
    }
    return ofLargest(modes, deviations);
  }

  static long largestDeviation(ScaledProblem problem) {
    return Arrays.stream(problem.deviation).flatMapToLong(Arrays::stream).max().orElseThrow();
  }

  private static Sum ofLargest(ModeVariables modes, Sum[] deviations) {
    ScaledProblem problem = modes.problem;
    LinearModel model = modes.model;
    long[] rising = Arrays.stream(deviations).mapToLong(model::valueAtStart).sorted().toArray();
    Sum threshold =
        model.amount("z", largestDeviation(problem), rising[problem.size - problem.gamma]);
    List<Sum> terms = new ArrayList<>(List.of(threshold.times(problem.gamma)));
    for (int j = 0; j < problem.size; j++) {
      long most = Arrays.stream(problem.deviation[j]).max().orElseThrow();
      terms.add(model.ceiling(modes.name("q", j), most, List.of(deviations[j].minus(threshold))));
    }
    return Sum.total(terms);
  }
}
