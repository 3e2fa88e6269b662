package dtctp.benchmarks.analysis.bestknown;

import static java.util.stream.Collectors.joining;

import dtctp.campaigns.store.Instance;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;
import dtctp.catalogue.Trait;
import dtctp.core.Activity;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.Status;
import dtctp.core.question.ModelOrder;
import dtctp.core.question.Term;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The best answers and bounds of one project. An answer counts only once the checker has priced it.
 */
final class ProjectBestKnown {

  final Instance instance;
  private final Set<QuestionKey> questions = new LinkedHashSet<>();
  private final Map<QuestionKey, List<SourcedValue>> listed = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> found = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> answers = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> bounds = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> trustedBounds = new HashMap<>();

  /** Who proved that no modes meet a deadline, under the question's nominal key. */
  private final Map<QuestionKey, String> infeasible = new HashMap<>();

  /** The questions for which an outside solver claimed a bound. The claims are not kept here. */
  private final Set<QuestionKey> claimed = new LinkedHashSet<>();

  private BigDecimal cheapestModes = BigDecimal.ZERO;

  ProjectBestKnown(Instance instance) {
    this.instance = instance;
  }

  /** Notes a run's question, and keeps its answer and bound if they are the best so far. */
  void addRun(Run run, QuestionKey key) {
    questions.add(key);
    if (run.outcome() == Outcome.INVALID) {
      return;
    }
    String by = run.task().solver().label();
    String place = "stored run " + run.task().key();
    if (run.status() == Status.INFEASIBLE) {
      infeasible.putIfAbsent(key.under(CostModel.NOMINAL), "%s (%s)".formatted(by, place));
    }
    if (run.claimedBound() != null) {
      claimed.add(key);
    }
    SourcedValue best = found.get(key);
    BigDecimal objective = run.objective();
    if (objective != null && (best == null || objective.compareTo(best.value()) < 0)) {
      String modes = run.modes().stream().map(Object::toString).collect(joining(","));
      found.put(key, new SourcedValue(objective, modes, by, place, ""));
    }
    if (run.bound() != null) {
      SourcedValue bound = new SourcedValue(run.bound(), "", by, place, "");
      bounds.merge(key, bound, SourcedValue::higher);
      if (run.task().has(Trait.TRUSTED_BOUNDS)) {
        trustedBounds.merge(key, bound, SourcedValue::higher);
      }
    }
  }

  /** Unlike a run's, a file's answer has not been checked here, so each is, the best or not. */
  void addListed(BestKnownEntry entry) {
    questions.add(entry.key());
    if (entry.bound() != null) {
      bounds.merge(entry.key(), entry.bound(), SourcedValue::higher);
    }
    if (entry.answer() != null) {
      listed.computeIfAbsent(entry.key(), key -> new ArrayList<>()).add(entry.answer());
    }
  }

  /** Checks the answers, tries each model's best under the others, and holds them to the bounds. */
  void settle(Project project) {
    for (Activity activity : project.activities()) {
      cheapestModes =
          cheapestModes.add(Collections.min(activity.modes().stream().map(Mode::cost).toList()));
    }
    listed.forEach((key, values) -> values.forEach(answer -> admit(key, answer, project)));
    found.forEach((key, answer) -> admit(key, answer, project));
    claimed.forEach(key -> tryEveryAnswer(key, project));
    new LinkedHashMap<>(answers).forEach((key, answer) -> share(key, answer, project));
    answers.forEach(this::holdToBound);
  }

  OptimumRange optimum(QuestionKey key) {
    QuestionKey source = boundSource(key, bounds);
    SourcedValue bound = bounds.get(source);
    SourcedValue answer = answers.get(key);
    BigDecimal bonus = key.question().amount(Term.BONUS);
    return new OptimumRange(
        SourcedValue.valueOf(answer),
        SourcedValue.valueOf(bound),
        bound == null ? null : source.model(),
        bonus.signum() == 0 ? 0 : cheapestModes.max(bonus).doubleValue(),
        answer == null ? "" : answer.importedFrom(),
        bound == null ? "" : bound.importedFrom());
  }

  @Nullable SourcedValue answer(QuestionKey key) {
    return answers.get(key);
  }

  /** The best in a run of this folder. A plug-in's bound counts only in its own campaign. */
  @Nullable SourcedValue trustedBound(QuestionKey key) {
    return trustedBounds.get(boundSource(key, trustedBounds));
  }

  List<BestKnownEntry> entries() {
    return questions.stream()
        .filter(key -> answers.containsKey(key) || bounds.containsKey(key))
        .map(key -> new BestKnownEntry(instance.name(), key, answers.get(key), bounds.get(key)))
        .toList();
  }

  private void admit(QuestionKey key, SourcedValue answer, Project project) {
    SourcedValue best = answers.get(key);
    if (best != null
        && !best.isImported()
        && best.modes().equals(answer.modes())
        && best.value().compareTo(answer.value()) == 0) {
      return;
    }
    Solution solution = price(key, answer, project);
    if (solution.objective().compareTo(answer.value()) != 0) {
      String cost = solution.objective().toPlainString();
      throw refusal(
          answer, "its modes cost %s, not %s".formatted(cost, answer.value().toPlainString()));
    }
    answers.merge(key, answer, SourcedValue::lower);
    QuestionKey nominal = key.under(CostModel.NOMINAL);
    questions.add(nominal);
    answers.merge(
        nominal,
        answer.costing(
            solution.nominalCost().add(solution.indirectCost()).add(solution.dueDateCost())),
        SourcedValue::lower);
  }

  /** Without this, a lucky search under one model would pass for a difference between models. */
  private void share(QuestionKey from, SourcedValue answer, Project project) {
    BigDecimal atLeast = null; // what the modes cost under the last, cheaper model
    for (CostModel model : ModelOrder.CHEAPEST_FIRST) {
      QuestionKey to = from.under(model);
      SourcedValue best = answers.get(to);
      if (to.equals(from)) {
        atLeast = answer.value();
      } else if (model != CostModel.NOMINAL
          && questions.contains(to)
          && (best == null
              || best.isImported()
              || ((atLeast == null || atLeast.compareTo(best.value()) < 0)
                  && !best.modes().equals(answer.modes())))) {
        atLeast = price(to, answer, project).objective();
        answers.merge(to, answer.costing(atLeast), SourcedValue::lower);
      }
    }
  }

  /** A claimed bound is held against the best modes of every question about the project. */
  private void tryEveryAnswer(QuestionKey key, Project project) {
    if (optimum(key).proven()) {
      return;
    }
    Problem problem = Problem.of(project, key.question());
    Set<String> tried = new HashSet<>();
    for (SourcedValue answer : List.copyOf(answers.values())) {
      if (tried.add(answer.modes())) {
        Checker.check(problem, answer.modeNumbers())
            .map(solution -> answer.costing(solution.objective()))
            .filter(priced -> !answers.containsKey(key) || priced.isBelow(answers.get(key)))
            .ifPresent(better -> admit(key, better, project));
      }
    }
  }

  private Solution price(QuestionKey key, SourcedValue answer, Project project) {
    try {
      return Checker.check(Problem.of(project, key.question()), answer.modeNumbers())
          .orElseThrow(() -> new InputException("its modes miss the deadline or a date"));
    } catch (NumberFormatException e) {
      throw refusal(answer, "its modes are not whole numbers separated by commas");
    } catch (InputException e) {
      throw refusal(answer, String.valueOf(e.getMessage()));
    }
  }

  private InputException refusal(SourcedValue answer, String cause) {
    return new InputException(
        "%s: the answer for '%s' fails the checker (%s); remove it"
            .formatted(answer.place(), instance.name(), cause));
  }

  private void holdToBound(QuestionKey key, SourcedValue answer) {
    if (infeasible.containsKey(key)) {
      throw new ContradictionException(
          ("a question that was called infeasible has an answer: on '%s' (deadline %s), the checked"
                  + " answer %s refutes %s. That proof is false; remove its solver from the spec")
              .formatted(instance.name(), key.question().deadline(), answer, infeasible.get(key)));
    }
    QuestionKey source = boundSource(key, bounds);
    SourcedValue bound = bounds.get(source);
    if (bound != null && answer.isBelow(bound)) {
      throw new ContradictionException(
          ("an answer is below a proven bound: on '%s' (%s, deadline %s, gamma %s), the checked"
                  + " answer %s is below the %s bound %s. The bound is false; remove it from the"
                  + " best known values, and its solver from the spec")
              .formatted(
                  instance.name(),
                  key.model(),
                  key.question().deadline(),
                  key.gamma(),
                  answer,
                  source.model(),
                  bound));
    }
  }

  /**
   * The question itself or, where that has a higher bound, the same under a cheaper model. This
   * rests only on the order of the models for the same modes, which link types, dates and a due
   * date leave as it is. No bound passes between deadlines or gammas.
   */
  private static QuestionKey boundSource(QuestionKey key, Map<QuestionKey, SourcedValue> among) {
    QuestionKey source = key;
    for (int rank = key.model().rank() - 1; rank >= 0; rank--) {
      QuestionKey cheaper = key.under(ModelOrder.CHEAPEST_FIRST.get(rank));
      SourcedValue other = among.get(cheaper);
      SourcedValue best = among.get(source);
      if (other != null && (best == null || best.isWeakerBoundThan(other))) {
        source = cheaper;
      }
    }
    return source;
  }
}
