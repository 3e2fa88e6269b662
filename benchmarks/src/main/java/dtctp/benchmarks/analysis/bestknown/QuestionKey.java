package dtctp.benchmarks.analysis.bestknown;

import dtctp.core.CostModel;
import dtctp.core.question.Question;
import dtctp.core.question.Term;

/**
 * A question about the project with this hash, in its {@linkplain Question#canonical one spelling}.
 */
public record QuestionKey(String hash, Question question) {
  public QuestionKey {
    question = question.canonical();
  }

  public CostModel model() {
    return question.model();
  }

  public int gamma() {
    return question.gamma();
  }

  /** The same question under another model. */
  public QuestionKey under(CostModel other) {
    return new QuestionKey(hash, question.with(Term.MODEL, other));
  }
}
