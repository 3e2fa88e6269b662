package dtctp.campaigns.store;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.io.Decimals;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A question with the labels that group it with those about other projects.
 *
 * @param theta as the spec wrote it; null if it gave the deadline itself
 * @param gammaLabel gamma as the spec wrote it, such as {@code 3} or {@code 25%}
 * @param curve whether it is asked at every whole deadline up to its own
 */
public record AskedQuestion(
    Question question, @Nullable BigDecimal theta, String gammaLabel, boolean curve) {
  /** What a spec and the tables have in the place of a curve's deadline. */
  public static final String ALL_DEADLINES = "all";

  public AskedQuestion(Question question, @Nullable BigDecimal theta, String gammaLabel) {
    this(question, theta, gammaLabel, false);
  }

  /** Those of a problem's curve, in rising order. */
  public static List<BigDecimal> deadlines(Problem problem) {
    BigDecimal first = problem.project().fastestMakespan().setScale(0, RoundingMode.CEILING);
    return Stream.iterate(first, one -> one.compareTo(problem.deadline()) <= 0, BigDecimal.ONE::add)
        .map(Decimals::normal)
        .toList();
  }

  /** As the tables show it. */
  public Object deadline() {
    return curve ? ALL_DEADLINES : question.deadline();
  }

  @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
  static AskedQuestion read(Map<String, Object> json) {
    if (!json.containsKey("theta") || !(json.get("gammaLabel") instanceof String gammaLabel)) {
      throw new InputException("a question lacks its labels");
    }
    Object theta = json.get("theta");
    return new AskedQuestion(
        Question.read(term -> json.get(field(term))),
        theta == null ? null : new BigDecimal(theta.toString()),
        gammaLabel,
        Objects.equals(json.get("curve"), true));
  }

  @JsonValue
  Map<String, @Nullable Object> json() {
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    Term.ALL.forEach(term -> json.put(field(term), question.get(term)));
    json.put("theta", theta);
    json.put("gammaLabel", gammaLabel);
    if (curve) {
      json.put("curve", true);
    }
    return json;
  }

  private static String field(Term term) {
    return term == Term.INDIRECT_COST ? "indirectCost" : term.column();
  }
}
