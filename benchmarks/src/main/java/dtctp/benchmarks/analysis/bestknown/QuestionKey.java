package dtctp.benchmarks.analysis.bestknown;

import dtctp.benchmarks.store.Question;
import dtctp.benchmarks.store.Task;
import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.internal.Decimals;
import dtctp.core.internal.ModelOrder;
import java.math.BigDecimal;

/** A question about the project with this hash. With gamma 0, every model is the nominal one. */
public record QuestionKey(
    String hash,
    CostModel model,
    BigDecimal deadline,
    int gamma,
    BigDecimal epsilon,
    BigDecimal indirectCost) {

  public QuestionKey {
    model = gamma == 0 ? CostModel.NOMINAL : model;
    gamma = model == CostModel.NOMINAL ? 0 : gamma;
    deadline = Decimals.amount("deadline", deadline);
    epsilon = Decimals.amount("epsilon", epsilon);
    indirectCost = Decimals.amount("indirect cost", indirectCost);
  }

  public static QuestionKey of(Task task) {
    Question asked = task.question();
    return new QuestionKey(
        task.instance().hash(),
        asked.model(),
        asked.deadline(),
        asked.gamma(),
        asked.epsilon(),
        asked.indirectCost());
  }

  /** The same question under another model. */
  public QuestionKey under(CostModel other) {
    return new QuestionKey(hash, other, deadline, gamma, epsilon, indirectCost);
  }

  int rank() {
    return ModelOrder.rank(model);
  }

  Problem problem(Project project) {
    return new Question(model, deadline, gamma, epsilon, indirectCost, null, "").problem(project);
  }
}
