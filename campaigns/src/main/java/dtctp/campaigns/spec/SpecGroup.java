package dtctp.campaigns.spec;

import dtctp.campaigns.library.StandardQuestions;
import dtctp.campaigns.store.AskedQuestion;
import dtctp.campaigns.store.RunLimits;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.curve.Curve;
import dtctp.core.question.Gamma;
import dtctp.core.question.Term;
import dtctp.instances.ReadOptions;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * One product of lists: a {@code [[group]]} over the top level, or the top level alone.
 *
 * @param defaults what stands in for keys that neither table sets
 */
record SpecGroup(SpecTable own, SpecTable top, SpecTable defaults) {
  /** Those of a question but its models, in the order in which their lists are crossed. */
  private static final List<String> QUESTION_KEYS =
      Stream.concat(Stream.of("theta"), Term.DEADLINE.onwards().stream().map(Term::column))
          .toList();

  static final List<String> KEYS =
      Stream.of(
              List.of("instances", "generate", "solvers", "seeds", "models"),
              QUESTION_KEYS,
              LimitKeys.KEYS,
              ReadOptions.keys().stream().map(key -> key.replace('-', '_')).toList())
          .flatMap(List::stream)
          .toList();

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
                "gamma", StandardQuestions.ROBUST_GAMMAS)));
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

  /** Takes the way to find a file that the spec names. */
  ReadOptions readOptions(UnaryOperator<String> locate) {
    ReadOptions options = ReadOptions.defaults();
    for (String flag : ReadOptions.keys()) {
      String key = flag.replace('-', '_');
      if (source(key).has(key)) {
        ReadOptions before = options;
        options =
            source(key)
                .one(
                    key,
                    value ->
                        before.with(flag, flag.equals("options") ? locate.apply(value) : value));
      }
    }
    return options;
  }

  List<AskedQuestion> questions(String name, Project project) {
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
    List<AskedQuestion> questions = new ArrayList<>();
    for (CostModel model : required("models", CostModel::named, "[\"hazir1\", \"slack\"]")) {
      questions.add(new AskedQuestion(Problem.of(project, model).question(), null, "0"));
    }
    for (String key : QUESTION_KEYS) {
      SpecTable table = key.equals("theta") || key.equals("deadline") ? deadlines : source(key);
      if ((long) questions.size() * table.list(key).size() > CampaignSpec.MOST_RUNS) {
        throw table.fault(key, CampaignSpec.TOO_MANY_RUNS);
      }
      List<AskedQuestion> longer = new ArrayList<>();
      for (AskedQuestion asked : questions) {
        List<String> values =
            key.equals("gamma") && table.equals(defaults)
                ? StandardQuestions.gammas(asked.question().model())
                : table.list(key);
        values.forEach(
            value -> longer.add(table.at(key, () -> vary(asked, name, project, key, value))));
      }
      questions = longer.isEmpty() ? questions : longer;
    }
    return questions;
  }

  private static AskedQuestion vary(
      AskedQuestion asked, String name, Project project, String key, String value) {
    if (key.equals("gamma")) {
      Gamma gamma = Gamma.parse(value);
      if (gamma.of(project.size()) > project.size()) {
        throw new InputException(
            "%s is more than the %s activities of '%s'; give less, or a share such as \"25%%\""
                .formatted(gamma, project.size(), name));
      }
      return new AskedQuestion(
          asked.question().with(Term.GAMMA, gamma.of(project.size())),
          asked.theta(),
          gamma.toString(),
          asked.curve());
    }
    if (key.equals("deadline") && value.equals(AskedQuestion.ALL_DEADLINES)) {
      return curve(asked, name, project);
    }
    BigDecimal number = SpecNumbers.amount(value);
    if (key.equals("theta")) {
      return new AskedQuestion(
          Problem.of(project, asked.question()).theta(number).question(),
          number,
          asked.gammaLabel());
    }
    Term term = Term.valueOf(key.toUpperCase(Locale.ROOT));
    return new AskedQuestion(
        asked.question().with(term, number), asked.theta(), asked.gammaLabel(), asked.curve());
  }

  private static AskedQuestion curve(AskedQuestion asked, String name, Project project) {
    BigDecimal last = project.slowestMakespan().setScale(0, RoundingMode.CEILING);
    if (last.subtract(project.fastestMakespan()).compareTo(BigDecimal.valueOf(Curve.MOST_POINTS))
        >= 0) {
      throw new InputException(
          "the curve of '%s' has more than %s whole deadlines; count its time in a larger unit"
              .formatted(name, Curve.MOST_POINTS));
    }
    return new AskedQuestion(
        asked.question().with(Term.DEADLINE, last), null, asked.gammaLabel(), true);
  }
}
