package dtctp.benchmarks.store;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of an instance. The last two components only group questions across instances.
 *
 * @param theta as the spec wrote it; null if it gave the deadline itself
 * @param gammaLabel gamma as the spec wrote it, such as {@code 3} or {@code 25%}
 */
public record Question(
    CostModel model,
    BigDecimal deadline,
    int gamma,
    BigDecimal epsilon,
    BigDecimal indirectCost,
    @Nullable BigDecimal theta,
    String gammaLabel) {

  public static Question of(Problem problem, @Nullable BigDecimal theta, String gammaLabel) {
    return new Question(
        problem.model(),
        problem.deadline(),
        problem.gamma(),
        problem.epsilon(),
        problem.indirectCost(),
        theta,
        gammaLabel);
  }

  public Problem problem(Project project) {
    return Problem.of(project, model)
        .deadline(deadline)
        .gamma(gamma)
        .epsilon(epsilon)
        .indirectCost(indirectCost);
  }
}
