package dtctp.campaigns.library;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Gamma;
import dtctp.core.question.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** What the library asks of each project. Papers cite these, so they never change. */
public final class StandardQuestions {
  public static final BigDecimal THETA = new BigDecimal("0.3");

  public static final List<String> ROBUST_GAMMAS = List.of("25%", "75%");
  public static final List<CostModel> MODELS =
      List.of(
          CostModel.NOMINAL, CostModel.HAZIR1, CostModel.HAZIR2, CostModel.HAZIR3, CostModel.SLACK);

  private StandardQuestions() {}

  public static List<String> gammas(CostModel model) {
    return model == CostModel.NOMINAL ? List.of("0") : ROBUST_GAMMAS;
  }

  /** The nominal question, and each robust model at each gamma. */
  public static List<Question> of(Project project) {
    Problem nominal = Problem.of(project, CostModel.NOMINAL).theta(THETA);
    List<Question> questions = new ArrayList<>();
    for (CostModel model : MODELS) {
      for (String gamma : gammas(model)) {
        questions.add(nominal.model(model).gamma(Gamma.parse(gamma).of(project.size())).question());
      }
    }
    return questions;
  }
}
