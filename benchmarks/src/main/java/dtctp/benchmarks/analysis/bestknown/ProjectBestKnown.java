package dtctp.benchmarks.analysis.bestknown;

import static java.util.stream.Collectors.joining;

import dtctp.benchmarks.store.Outcome;
import dtctp.benchmarks.store.Run;
import dtctp.core.Checker;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Project;
import dtctp.core.Solution;
import dtctp.core.internal.ModelOrder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** All that is claimed about one project. An answer counts only once the checker has priced it. */
final class ProjectBestKnown {
  private final String name;
  private final Set<QuestionKey> questions = new LinkedHashSet<>();
  private final Map<QuestionKey, List<SourcedValue>> listed = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> found = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> answers = new LinkedHashMap<>();
  private final Map<QuestionKey, SourcedValue> bounds = new LinkedHashMap<>();

  ProjectBestKnown(String name) {
    this.name = name;
  }

  /** Notes a run's question, and keeps its answer and bound if they are the best so far. */
  void addRun(Run run) {
    QuestionKey key = QuestionKey.of(run.task());
    questions.add(key);
    if (run.outcome() == Outcome.INVALID) {
      return;
    }
    String by = run.task().solver().label();
    String place = "stored run " + run.task().key();
    SourcedValue best = found.get(key);
    BigDecimal objective = run.objective();
    if (objective != null && (best == null || objective.compareTo(best.value()) < 0)) {
      String modes = run.modes().stream().map(Object::toString).collect(joining(","));
      found.put(key, new SourcedValue(objective, modes, by, place));
    }
    if (run.bound() != null) {
      bounds.merge(key, new SourcedValue(run.bound(), "", by, place), SourcedValue::higher);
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
    listed.forEach((key, claims) -> claims.forEach(claim -> admit(key, claim, project)));
    found.forEach((key, claim) -> admit(key, claim, project));
    new LinkedHashMap<>(answers).forEach((key, claim) -> share(key, claim, project));
    answers.forEach(this::holdToBound);
  }

  OptimumRange optimum(QuestionKey key) {
    SourcedValue answer = answers.get(key);
    QuestionKey source = boundSource(key);
    SourcedValue bound = bounds.get(source);
    return new OptimumRange(
        answer == null ? null : answer.value(),
        bound == null ? null : bound.value(),
        bound == null ? null : source.model());
  }

  List<BestKnownEntry> entries() {
    return questions.stream()
        .filter(key -> answers.containsKey(key) || bounds.containsKey(key))
        .map(key -> new BestKnownEntry(name, key, answers.get(key), bounds.get(key)))
        .toList();
  }

  private void admit(QuestionKey key, SourcedValue claim, Project project) {
    SourcedValue best = answers.get(key);
    if (best != null
        && best.modes().equals(claim.modes())
        && best.value().compareTo(claim.value()) == 0) {
      return;
    }
    Solution solution = price(key, claim, project);
    if (solution.objective().compareTo(claim.value()) != 0) {
      throw refusal(
          claim,
          "its modes cost %s, not %s"
              .formatted(solution.objective().toPlainString(), claim.value().toPlainString()));
    }
    answers.merge(key, claim, SourcedValue::lower);
    QuestionKey nominal = key.under(CostModel.NOMINAL);
    questions.add(nominal);
    answers.merge(
        nominal,
        claim.costing(solution.nominalCost().add(solution.indirectCost())),
        SourcedValue::lower);
  }

  /** Without this, a lucky search under one model would pass for a difference between models. */
  private void share(QuestionKey from, SourcedValue claim, Project project) {
    BigDecimal atLeast = BigDecimal.ZERO; // what the modes cost under the last, cheaper model
    for (CostModel model : ModelOrder.CHEAPEST_FIRST) {
      QuestionKey to = from.under(model);
      SourcedValue best = answers.get(to);
      if (to.equals(from)) {
        atLeast = claim.value();
      } else if (model != CostModel.NOMINAL
          && questions.contains(to)
          && (best == null
              || (atLeast.compareTo(best.value()) < 0 && !best.modes().equals(claim.modes())))) {
        atLeast = price(to, claim, project).objective();
        answers.merge(to, claim.costing(atLeast), SourcedValue::lower);
      }
    }
  }

  private Solution price(QuestionKey key, SourcedValue claim, Project project) {
    try {
      List<Integer> modes =
          Arrays.stream(claim.modes().split(",", -1)).map(Integer::valueOf).toList();
      return Checker.check(key.problem(project), modes)
          .orElseThrow(() -> new InputException("its modes miss the deadline"));
    } catch (NumberFormatException e) {
      throw refusal(claim, "its modes are not whole numbers separated by commas");
    } catch (InputException e) {
      throw refusal(claim, String.valueOf(e.getMessage()));
    }
  }

  private InputException refusal(SourcedValue claim, String cause) {
    return new InputException(
        "%s: the answer for '%s' fails the checker (%s); remove it"
            .formatted(claim.place(), name, cause));
  }

  private void holdToBound(QuestionKey key, SourcedValue answer) {
    QuestionKey source = boundSource(key);
    SourcedValue bound = bounds.get(source);
    if (bound != null && answer.isBelow(bound)) {
      throw new ContradictionException(
          ("an answer is below a proven bound: on '%s' (%s, deadline %s, gamma %s), the checked"
                  + " answer %s is below the %s bound %s. The bound is false; remove it from the"
                  + " registry, and its solver from the spec")
              .formatted(
                  name, key.model(), key.deadline(), key.gamma(), answer, source.model(), bound));
    }
  }

  /** The question itself or, where that has a higher bound, the same under a cheaper model. */
  private QuestionKey boundSource(QuestionKey key) {
    QuestionKey source = key;
    for (int rank = key.rank() - 1; rank >= 0; rank--) {
      QuestionKey cheaper = key.under(ModelOrder.CHEAPEST_FIRST.get(rank));
      SourcedValue other = bounds.get(cheaper);
      SourcedValue best = bounds.get(source);
      if (other != null && (best == null || best.isBelow(other))) {
        source = cheaper;
      }
    }
    return source;
  }
}
