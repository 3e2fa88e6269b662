package dtctp.benchmarks.analysis.breakdown;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.analysis.breakdown.Factor.Source;
import dtctp.campaigns.store.Task;
import dtctp.core.InputException;
import dtctp.core.io.Decimals;
import dtctp.core.question.Term;
import dtctp.instances.Generator;
import dtctp.instances.planner.NetworkMeasures;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every factor that results can be broken down by. */
public final class Factors {
  static final Factor MODEL = new Factor("model", Source.QUESTION, task -> task.question().model());

  private static final MathContext DIGITS = new MathContext(6);
  private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(\\.\\d{1,18})?");

  /** A table by more factors than this has a row for nearly every question. */
  private static final int MOST_CROSSED = 4;

  private final List<Factor> all = new ArrayList<>();

  /** Takes the measures of the project with a hash, which are asked for only when a level is. */
  public Factors(Function<String, NetworkMeasures> measures) {
    add("instance", Source.PROJECT, task -> task.instance().name());
    add("activities", Source.PROJECT, task -> task.instance().activities());
    for (String flag : Generator.keys()) {
      if (!flag.equals("activities")) {
        String name = flag.equals("seed") ? "generator_seed" : flag.replace('-', '_');
        Map<String, Object> parsed = new ConcurrentHashMap<>();
        add(name, Source.GENERATOR, task -> setting(task.instance().generator().get(flag), parsed));
      }
    }
    measured("order_strength", measures, NetworkMeasures::orderStrength);
    measured("links_per_activity", measures, NetworkMeasures::linksPerActivity);
    measured("longest_chain", measures, NetworkMeasures::longestChain);
    measured("widest_level", measures, NetworkMeasures::widestLevel);
    measured("modes_per_activity", measures, NetworkMeasures::modesPerActivity);
    measured("typed_links_pct", measures, NetworkMeasures::typedLinks);
    measured("lagged_links_pct", measures, NetworkMeasures::laggedLinks);
    all.add(MODEL);
    add("deadline", Source.QUESTION, task -> task.question().deadline());
    add("theta", Source.QUESTION, task -> task.asked().theta());
    Map<String, Object> gammas = new ConcurrentHashMap<>();
    add("gamma", Source.QUESTION, task -> setting(task.asked().gammaLabel(), gammas));
    for (Term term : Term.EPSILON.onwards()) {
      add(term.column(), Source.QUESTION, task -> task.question().get(term));
    }
    add("time_limit", Source.LIMIT, task -> task.limits().seconds());
    add("work_limit", Source.LIMIT, task -> task.limits().work());
    add("stall_limit", Source.LIMIT, task -> task.limits().stall());
    add("evaluation_limit", Source.LIMIT, task -> task.limits().evaluations());
    add("threads", Source.LIMIT, task -> task.limits().threads());
  }

  public List<Factor> from(Source source) {
    return all.stream().filter(factor -> factor.source() == source).toList();
  }

  /** By its column of {@code runs.csv}, or as a spec names the budget. */
  public Optional<Factor> find(String name) {
    String column = name.equals("evaluations") ? "evaluation_limit" : name;
    return all.stream().filter(factor -> factor.name().equals(column)).findFirst();
  }

  /**
   * The factors in a list such as {@code density,theta}.
   *
   * @throws InputException on a name that is unknown or repeated
   */
  public List<Factor> parse(String names) {
    List<Factor> factors = new ArrayList<>();
    for (String word : names.split(",", -1)) {
      Factor factor =
          find(word.strip().toLowerCase(Locale.ROOT).replace('-', '_'))
              .orElseThrow(
                  () ->
                      new InputException(
                          "cannot break results down by '%s'; choose from %s"
                              .formatted(
                                  word, all.stream().map(Factor::name).collect(joining(", ")))));
      if (factors.contains(factor)) {
        throw new InputException("--by names '%s' twice; give it once".formatted(factor.name()));
      }
      factors.add(factor);
    }
    return factors;
  }

  /** The default breakdowns: by each factor that the campaign varies, then by all of them. */
  public List<List<Factor>> defaults(List<Task> tasks) {
    List<Factor> varied = all.stream().filter(factor -> isVaried(factor, tasks)).toList();
    List<List<Factor>> breakdowns = new ArrayList<>(varied.stream().map(List::of).toList());
    if (varied.size() > 1 && varied.size() <= MOST_CROSSED) {
      breakdowns.add(varied);
    }
    return varied.isEmpty() ? List.of(List.of(MODEL)) : breakdowns;
  }

  /** The parts of the question, other than the model and gamma, that the campaign varies. */
  public List<Factor> variedTerms(List<Task> tasks) {
    return from(Source.QUESTION).stream()
        .filter(term -> !List.of("model", "gamma").contains(term.name()) && isVaried(term, tasks))
        .toList();
  }

  /** A task's level of each of these factors, by name; an empty text where it has none. */
  public static Map<String, Object> levels(List<Factor> factors, Task task) {
    Map<String, Object> levels = new LinkedHashMap<>();
    factors.forEach(
        by -> levels.put(by.name(), Objects.requireNonNullElse(by.level().apply(task), "")));
    return levels;
  }

  /** A generator's seed only replicates, and a level that follows from another is no choice. */
  private static boolean isVaried(Factor factor, List<Task> tasks) {
    if (factor.source() == Source.MEASURED
        || List.of("instance", "generator_seed").contains(factor.name())) {
      return false;
    }
    boolean isDeadline = factor.name().equals("deadline");
    Map<Object, Object> first = new HashMap<>();
    for (Task task : tasks) {
      Object level = isDeadline && task.asked().theta() != null ? null : factor.level().apply(task);
      Object among =
          switch (factor.name()) {
            case "deadline", "due" -> task.instance().hash();
            case "depth" -> task.instance().activities();
            case "gamma" -> task.question().model();
            default -> "";
          };
      if (level != null
          && !Objects.requireNonNullElse(first.putIfAbsent(among, level), level).equals(level)) {
        return true;
      }
    }
    return false;
  }

  private void add(String name, Source source, Function<Task, @Nullable Object> level) {
    all.add(new Factor(name, source, level));
  }

  private void measured(
      String name,
      Function<String, NetworkMeasures> measures,
      ToDoubleFunction<NetworkMeasures> measure) {
    Map<String, BigDecimal> byHash = new ConcurrentHashMap<>();
    Function<String, BigDecimal> rounded =
        hash ->
            Decimals.normal(new BigDecimal(measure.applyAsDouble(measures.apply(hash)), DIGITS));
    add(name, Source.MEASURED, task -> byHash.computeIfAbsent(task.instance().hash(), rounded));
  }

  /** A setting that is a number becomes one, so that 2 and 2.0 are one level. */
  private static @Nullable Object setting(@Nullable String text, Map<String, Object> parsed) {
    return text == null
        ? null
        : parsed.computeIfAbsent(
            text, t -> NUMBER.matcher(t).matches() ? Decimals.normal(new BigDecimal(t)) : t);
  }
}
