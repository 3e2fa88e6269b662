package dtctp.campaigns.spec;

import dtctp.campaigns.library.StandardQuestions;
import dtctp.campaigns.store.Question;
import dtctp.campaigns.store.RunLimits;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.question.Gamma;
import dtctp.instances.ReadOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One product of lists: a {@code [[group]]} over the top level, or the top level alone.
 *
 * @param defaults what stands in for keys that neither table sets
 */
record SpecGroup(SpecTable own, SpecTable top, SpecTable defaults) {
  private static final List<String> QUESTION_KEYS =
      List.of(
          "models",
          "theta",
          "deadline",
          "gamma",
          "epsilon",
          "indirect_cost",
          "due",
          "penalty",
          "bonus");

  static final List<String> KEYS =
      Stream.of(
              List.of("instances", "generate", "solvers", "seeds"),
              QUESTION_KEYS,
              LimitKeys.KEYS,
              ReadOptions.keys().stream().map(key -> key.replace('-', '_')).toList())
          .flatMap(List::stream)
          .toList();

  /** A problem, with its theta and gamma as the spec wrote them. */
  record Asked(Problem problem, @Nullable BigDecimal theta, String gammaLabel) {
    Question question() {
      return Question.of(problem, theta, gammaLabel);
    }
  }

  SpecGroup(SpecTable own, SpecTable top) {
    this(own, top, top.holding(Map.of()));
  }

  /** The same for a project of the library, where what the spec leaves open is the standard. */
  SpecGroup withStandardQuestions() {
    return new SpecGroup(
        own,
        top,
        top.holding(
            Map.of(
                "models", StandardQuestions.MODELS.stream().map(CostModel::toString).toList(),
                "theta", StandardQuestions.THETA,
                "gamma", StandardQuestions.GAMMAS)));
  }

  /** The table that sets these keys. Keys that are alternatives are overridden together. */
  SpecTable source(String... keys) {
    return Stream.of(own, top, defaults)
        .filter(table -> Arrays.stream(keys).anyMatch(table::has))
        .findFirst()
        .orElse(top);
  }

  <T> List<T> required(String key, Function<String, T> parse, String example) {
    if (!source(key).has(key)) {
      throw own.fault(key, "this key is missing; add a line like %s = %s".formatted(key, example));
    }
    return source(key).list(key, parse);
  }

  List<Long> seeds() {
    return source("seeds").has("seeds")
        ? source("seeds").list("seeds", SpecNumbers::whole)
        : List.of(1L);
  }

  List<RunLimits> limits() {
    return LimitKeys.override(LimitKeys.override(List.of(LimitKeys.DEFAULTS), top), own);
  }

  ReadOptions readOptions() {
    ReadOptions options = ReadOptions.defaults();
    for (String flag : ReadOptions.keys()) {
      String key = flag.replace('-', '_');
      if (source(key).has(key)) {
        ReadOptions before = options;
        options = source(key).one(key, value -> before.with(flag, value));
      }
    }
    return options;
  }

  List<Asked> questions(String name, Project project) {
    SpecTable deadlines = source("theta", "deadline");
    if (deadlines.has("theta") && deadlines.has("deadline")) {
      throw deadlines.fault("deadline", "give either theta or deadline, not both");
    }
    for (String rate : List.of("penalty", "bonus")) {
      if (source(rate).has(rate) && !source("due").has("due")) {
        throw source(rate)
            .fault(rate, "there is no due date to count from; add a line like due = 70");
      }
    }
    List<Asked> questions = new ArrayList<>();
    for (CostModel model : required("models", CostModel::named, "[\"hazir1\", \"slack\"]")) {
      questions.add(new Asked(Problem.of(project, model), null, "0"));
    }
    for (String key : QUESTION_KEYS.subList(1, QUESTION_KEYS.size())) {
      SpecTable table = key.equals("theta") || key.equals("deadline") ? deadlines : source(key);
      List<String> values = table.list(key);
      if ((long) questions.size() * values.size() > CampaignSpec.MOST_RUNS) {
        throw table.fault(key, CampaignSpec.TOO_MANY_RUNS);
      }
      if (!values.isEmpty()) {
        List<Asked> longer = new ArrayList<>();
        for (Asked question : questions) {
          boolean oneStandardQuestion =
              key.equals("gamma")
                  && table.equals(defaults)
                  && question.problem().model() == CostModel.NOMINAL;
          longer.addAll(
              oneStandardQuestion
                  ? List.of(question)
                  : table.list(key, value -> vary(question, name, key, value)));
        }
        questions = longer;
      }
    }
    return questions;
  }

  private static Asked vary(Asked question, String name, String key, String value) {
    Problem problem = question.problem();
    Project project = problem.project();
    if (key.equals("gamma")) {
      Gamma gamma = Gamma.parse(value);
      if (gamma.of(project.size()) > project.size()) {
        throw new InputException(
            "%s is more than the %s activities of '%s'; give less, or a share such as \"25%%\""
                .formatted(gamma, project.size(), name));
      }
      return new Asked(problem.gamma(gamma.of(project.size())), question.theta(), gamma.toString());
    }
    BigDecimal number = SpecNumbers.amount(value);
    Problem varied =
        switch (key) {
          case "theta" -> problem.theta(number);
          case "deadline" -> problem.deadline(number);
          case "epsilon" -> problem.epsilon(number);
          case "due" -> problem.due(number);
          case "penalty" -> problem.penalty(number);
          case "bonus" -> problem.bonus(number);
          default -> problem.indirectCost(number);
        };
    return new Asked(
        varied, key.equals("theta") ? number : question.theta(), question.gammaLabel());
  }
}
