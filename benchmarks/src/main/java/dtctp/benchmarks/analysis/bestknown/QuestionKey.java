package dtctp.benchmarks.analysis.bestknown;

import dtctp.campaigns.store.Question;
import dtctp.campaigns.store.Task;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.util.Objects;

/**
 * A question about the project with this hash, in one spelling: with gamma 0 every model is the
 * nominal one, and a due date without a penalty or a bonus is 0.
 */
public record QuestionKey(
    String hash,
    CostModel model,
    BigDecimal deadline,
    int gamma,
    BigDecimal epsilon,
    BigDecimal indirectCost,
    BigDecimal due,
    BigDecimal penalty,
    BigDecimal bonus) {

  public QuestionKey {
    model = gamma == 0 ? CostModel.NOMINAL : model;
    gamma = model == CostModel.NOMINAL ? 0 : gamma;
    deadline = Decimals.amount("deadline", deadline);
    epsilon = Decimals.amount("epsilon", epsilon);
    indirectCost = Decimals.amount("indirect cost", indirectCost);
    penalty = Decimals.amount("penalty", penalty);
    bonus = Decimals.amount("bonus", bonus);
    due = penalty.add(bonus).signum() == 0 ? BigDecimal.ZERO : Decimals.amount("due date", due);
  }

  public static QuestionKey of(Task task) {
    return of(task.instance().hash(), task.question());
  }

  public static QuestionKey of(String hash, Question asked) {
    return new QuestionKey(
        hash,
        asked.model(),
        asked.deadline(),
        asked.gamma(),
        asked.epsilon(),
        asked.indirectCost(),
        Objects.requireNonNullElse(asked.due(), BigDecimal.ZERO),
        asked.penalty(),
        asked.bonus());
  }

  /** The same question under another model. */
  public QuestionKey under(CostModel other) {
    return new QuestionKey(
        hash, other, deadline, gamma, epsilon, indirectCost, due, penalty, bonus);
  }

  boolean hasDueDate() {
    return penalty.signum() > 0 || bonus.signum() > 0;
  }

  Problem problem(Project project) {
    BigDecimal date = hasDueDate() ? due : null;
    return new Question(
            model, deadline, gamma, epsilon, indirectCost, date, penalty, bonus, null, "")
        .problem(project);
  }
}
