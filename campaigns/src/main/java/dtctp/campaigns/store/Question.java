package dtctp.campaigns.store;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Problem} without its project, as it is stored. The last two components only group
 * questions across instances.
 *
 * @param due null without a penalty or bonus, since it then changes nothing
 * @param theta as the spec wrote it; null if it gave the deadline itself
 * @param gammaLabel gamma as the spec wrote it, such as {@code 3} or {@code 25%}
 */
public record Question(
    CostModel model,
    BigDecimal deadline,
    int gamma,
    BigDecimal epsilon,
    BigDecimal indirectCost,
    @SinceFormat2 @Nullable BigDecimal due,
    @SinceFormat2 BigDecimal penalty,
    @SinceFormat2 BigDecimal bonus,
    @Nullable BigDecimal theta,
    String gammaLabel) {

  public Question {
    penalty = Objects.requireNonNullElse(penalty, BigDecimal.ZERO);
    bonus = Objects.requireNonNullElse(bonus, BigDecimal.ZERO);
  }

  public static Question of(Problem problem, @Nullable BigDecimal theta, String gammaLabel) {
    return new Question(
        problem.model(),
        problem.deadline(),
        problem.gamma(),
        problem.epsilon(),
        problem.indirectCost(),
        problem.hasDueDateCost() ? problem.due() : null,
        problem.penalty(),
        problem.bonus(),
        theta,
        gammaLabel);
  }

  public Problem problem(Project project) {
    return Problem.of(project, model)
        .deadline(deadline)
        .gamma(gamma)
        .epsilon(epsilon)
        .indirectCost(indirectCost)
        .due(Objects.requireNonNullElse(due, BigDecimal.ZERO))
        .penalty(penalty)
        .bonus(bonus);
  }

  /** Without its labels, so that it equals any other that asks the same. */
  public Question unlabelled() {
    return new Question(
        model, deadline, gamma, epsilon, indirectCost, due, penalty, bonus, null, "");
  }
}
