package dtctp.core;

import dtctp.core.counting.EvaluationCounter;
import dtctp.core.io.Decimals;
import dtctp.core.io.Phrases;
import dtctp.core.question.Question;
import dtctp.core.question.Term;
import dtctp.core.question.TimeRates;
import dtctp.core.solving.Feasibility;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A project and the question asked of it. Immutable: each setter returns a new problem. */
public final class Problem {
  private final Project project;
  private final Question question;
  private final List<TimeRates> rates;
  private final @Nullable EvaluationCounter counter;
  private volatile @Nullable Boolean feasible;

  private Problem(
      Project project,
      Question question,
      List<TimeRates> rates,
      @Nullable EvaluationCounter counter) {
    if (question.gamma() < 0 || question.gamma() > project.size()) {
      throw new InputException(
          "gamma %s is out of range; give 0 to %s, the number of activities"
              .formatted(question.gamma(), project.size()));
    }
    this.rates =
        rates.isEmpty() ? List.of() : rates.stream().filter(some -> !some.isFree()).toList();
    for (TimeRates some : this.rates) {
      String id = some.milestone();
      if (id != null && project.activities().stream().noneMatch(one -> one.id().equals(id))) {
        throw new InputException(
            "a rate names '%s', which is no activity; give an activity's id".formatted(id));
      } else if (some.calendarDays() && !project.hasCalendars()) {
        throw new InputException(
            "a rate counts calendar days, but the project has no calendar; give it one");
      }
    }

    this.project = project;
    this.question = question;
    this.counter = counter;
  }

  /**
   * Starts with the slowest makespan as deadline, gamma 0, epsilon 0.25, and no indirect cost,
   * penalty or bonus.
   */
  public static Problem of(Project project, CostModel model) {
    return of(project, Question.UNSET).model(model).deadline(project.slowestMakespan());
  }

  /** For the suite's own modules, like {@link #question}; it may change in any release. */
  public static Problem of(Project project, Question question) {
    return new Problem(project, question, List.of(), null);
  }

  /**
   * The same problem, with a counter of all that is priced for it or for one derived from it. For
   * the suite's own modules.
   */
  public Problem countedBy(EvaluationCounter counter) {
    Problem counted = new Problem(project, question, rates, counter);
    counted.feasible = feasible;
    return counted;
  }

  @Nullable EvaluationCounter counter() {
    return counter;
  }

  void countEvaluation(List<Integer> modes) {
    if (counter != null) {
      counter.count(modes);
    }
  }

  public Question question() {
    return question;
  }

  private Problem with(Term term, Object value) {
    return new Problem(project, question.with(term, value), rates, counter);
  }

  public Project project() {
    return project;
  }

  /** The same question of another project. A gamma above its size disrupts every activity. */
  public Problem project(Project project) {
    return new Problem(
        project, question.with(Term.GAMMA, Math.min(gamma(), project.size())), rates, counter);
  }

  public CostModel model() {
    return question.model();
  }

  public Problem model(CostModel model) {
    return with(Term.MODEL, model);
  }

  public BigDecimal deadline() {
    return question.deadline();
  }

  public Problem deadline(BigDecimal deadline) {
    return with(Term.DEADLINE, deadline);
  }

  public Problem deadline(long deadline) {
    return deadline(BigDecimal.valueOf(deadline));
  }

  /** Sets the deadline to {@code floor(fastest + theta * (slowest - fastest))}. */
  public Problem theta(BigDecimal theta) {
    BigDecimal fastest = project().fastestMakespan();
    BigDecimal range = project().slowestMakespan().subtract(fastest);
    BigDecimal exact = fastest.add(Decimals.amount("theta", theta).multiply(range));
    return deadline(exact.setScale(0, RoundingMode.FLOOR));
  }

  /** How many activities are disrupted. */
  public int gamma() {
    return question.gamma();
  }

  public Problem gamma(int gamma) {
    return with(Term.GAMMA, gamma);
  }

  /** An activity is critical when its slack is at most this share of its duration. */
  public BigDecimal epsilon() {
    return question.amount(Term.EPSILON);
  }

  public Problem epsilon(BigDecimal epsilon) {
    return with(Term.EPSILON, epsilon);
  }

  /** The cost of each unit of makespan. */
  public BigDecimal indirectCost() {
    return question.amount(Term.INDIRECT_COST);
  }

  public Problem indirectCost(BigDecimal rate) {
    return with(Term.INDIRECT_COST, rate);
  }

  /** The due date, from which the penalty and the bonus are counted; 0 unless set. */
  public BigDecimal due() {
    return question.amount(Term.DUE);
  }

  public Problem due(BigDecimal due) {
    return with(Term.DUE, due);
  }

  /** The cost of each unit of makespan after the due date. */
  public BigDecimal penalty() {
    return question.amount(Term.PENALTY);
  }

  public Problem penalty(BigDecimal rate) {
    return with(Term.PENALTY, rate);
  }

  /** What each unit of time between the makespan and a later due date earns. */
  public BigDecimal bonus() {
    return question.amount(Term.BONUS);
  }

  public Problem bonus(BigDecimal rate) {
    return with(Term.BONUS, rate);
  }

  /** Whether there is a penalty or a bonus. Without one, the due date changes nothing. */
  public boolean hasDueDateCost() {
    return question.hasDueDateCost();
  }

  /**
   * The rates beyond the question's own: on milestones, and by calendar day. For the suite's own
   * modules.
   */
  public List<TimeRates> rates() {
    return rates;
  }

  /** For the suite's own modules. */
  public Problem rates(List<TimeRates> rates) {
    return new Problem(project, question, rates, counter);
  }

  /**
   * In words, what it has that sums of durations and rates on the makespan cannot state. For the
   * suite's own modules.
   */
  public Optional<String> beyondOneCalendar() {
    if (!rates.isEmpty()) {
      return Optional.of(
          rates.get(0).calendarDays() ? "a rate by calendar day" : "a due date on a milestone");
    }
    return Optional.ofNullable(project.calendars())
        .map(
            calendars ->
                "the project's calendars ("
                    + Phrases.some(
                        calendars.all().stream().map(one -> "'" + one.name() + "'").toList())
                    + ")");
  }

  /** Whether no deviation is ever paid, so that every objective is that of {@code nominal}. */
  public boolean isNominal() {
    return model() == CostModel.NOMINAL || gamma() == 0 || !project().hasUncertainty();
  }

  /**
   * False only if it is proven that no choice of modes meets the deadline and the dates. Where a
   * shorter mode can delay the project, that question is NP-hard and this makes a bounded effort,
   * so a solver may yet prove such a problem infeasible.
   */
  public boolean isFeasible() {
    Boolean known = feasible;
    if (known == null) {
      known = !Feasibility.isRefuted(project, deadline());
      feasible = known;
    }
    return known;
  }

  /**
   * For an infeasible problem, names the chain of activities that prevents a date or the deadline.
   * It is empty if modes that meet them all are known.
   */
  public Optional<String> whyInfeasible() {
    return Feasibility.obstacle(project, deadline());
  }

  @Override
  public String toString() {
    return "%s, %s activities, deadline %s, gamma %s, epsilon %s, indirect cost %s"
            .formatted(model(), project().size(), deadline(), gamma(), epsilon(), indirectCost())
        + (hasDueDateCost()
            ? ", due %s, penalty %s, bonus %s".formatted(due(), penalty(), bonus())
            : "");
  }
}
