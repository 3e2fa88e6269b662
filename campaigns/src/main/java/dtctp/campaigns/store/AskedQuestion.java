package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dtctp.core.InputException;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A question with the labels that group it with those about other projects.
 *
 * @param theta as the spec wrote it; null if it gave the deadline itself
 * @param gammaLabel gamma as the spec wrote it, such as {@code 3} or {@code 25%}
 */
public record AskedQuestion(Question question, @Nullable BigDecimal theta, String gammaLabel) {
  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static AskedQuestion read(Map<String, Object> json) {
    if (!json.containsKey("theta") || !(json.get("gammaLabel") instanceof String gammaLabel)) {
      throw new InputException("a question lacks its labels");
    }
    Object theta = json.get("theta");
    return new AskedQuestion(
        Question.read(term -> json.get(field(term))),
        theta == null ? null : new BigDecimal(theta.toString()),
        gammaLabel);
  }

  @JsonValue
  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Term.ALL.forEach(term -> json.put(field(term), question.get(term)));
    json.put("theta", theta);
    json.put("gammaLabel", gammaLabel);
    return json;
  }

  private static String field(Term term) {
    return term == Term.INDIRECT_COST ? "indirectCost" : term.column();
  }
}
