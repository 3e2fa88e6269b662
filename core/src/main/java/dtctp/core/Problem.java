package dtctp.core;

import dtctp.core.io.Decimals;
import dtctp.core.solving.Feasibility;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A project and the question asked of it. Immutable: each setter returns a new problem. */
public final class Problem {
  /** All that a problem holds. It is copied whole, so that no setter can lose a field. */
  private static final class Terms implements Cloneable {
    Project project;
    CostModel model;
    BigDecimal deadline;
    int gamma;
    BigDecimal epsilon = new BigDecimal("0.25");
    BigDecimal indirectCost = BigDecimal.ZERO;
    BigDecimal due = BigDecimal.ZERO;
    BigDecimal penalty = BigDecimal.ZERO;
    BigDecimal bonus = BigDecimal.ZERO;

    Terms(Project project, CostModel model) {
      this.project = project;
      this.model = model;
      this.deadline = Decimals.amount("deadline", project.slowestMakespan());
    }

    Terms copy() {
      try {
        return (Terms) clone();
      } catch (CloneNotSupportedException e) {
        throw new AssertionError(e);
      }
    }
  }

  private final Terms terms;
  private volatile @Nullable Boolean feasible;

  private Problem(Terms terms) {
    this.terms = terms;
  }

  /**
   * Starts with the slowest makespan as deadline, gamma 0, epsilon 0.25, and no indirect cost,
   * penalty or bonus.
   */
  public static Problem of(Project project, CostModel model) {
    return new Problem(new Terms(project, model));
  }

  private Problem with(Consumer<Terms> change) {
    Terms copy = terms.copy();
    change.accept(copy);
    return new Problem(copy);
  }

  public Project project() {
    return terms.project;
  }

  /** The same question of another project. A gamma above its size disrupts every activity. */
  public Problem project(Project project) {
    return with(
        copy -> {
          copy.project = project;
          copy.gamma = Math.min(copy.gamma, project.size());
        });
  }

  public CostModel model() {
    return terms.model;
  }

  public Problem model(CostModel model) {
    return with(copy -> copy.model = model);
  }

  public BigDecimal deadline() {
    return terms.deadline;
  }

  public Problem deadline(BigDecimal deadline) {
    return with(copy -> copy.deadline = Decimals.amount("deadline", deadline));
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
    return terms.gamma;
  }

  public Problem gamma(int gamma) {
    if (gamma < 0 || gamma > project().size()) {
      throw new InputException(
          "gamma %s is out of range; give 0 to %s, the number of activities"
              .formatted(gamma, project().size()));
    }
    return with(copy -> copy.gamma = gamma);
  }

  /** An activity is critical when its slack is at most this share of its duration. */
  public BigDecimal epsilon() {
    return terms.epsilon;
  }

  public Problem epsilon(BigDecimal epsilon) {
    return with(copy -> copy.epsilon = Decimals.amount("epsilon", epsilon));
  }

  /** The cost of each unit of makespan. */
  public BigDecimal indirectCost() {
    return terms.indirectCost;
  }

  public Problem indirectCost(BigDecimal rate) {
    return with(copy -> copy.indirectCost = Decimals.amount("indirect cost", rate));
  }

  /** The due date, from which the penalty and the bonus are counted; 0 unless set. */
  public BigDecimal due() {
    return terms.due;
  }

  public Problem due(BigDecimal due) {
    return with(copy -> copy.due = Decimals.amount("due date", due));
  }

  /** The cost of each unit of makespan after the due date. */
  public BigDecimal penalty() {
    return terms.penalty;
  }

  public Problem penalty(BigDecimal rate) {
    return with(copy -> copy.penalty = Decimals.amount("penalty", rate));
  }

  /** What each unit of time between the makespan and a later due date earns. */
  public BigDecimal bonus() {
    return terms.bonus;
  }

  public Problem bonus(BigDecimal rate) {
    return with(copy -> copy.bonus = Decimals.amount("bonus", rate));
  }

  /** Whether there is a penalty or a bonus. Without one, the due date changes nothing. */
  public boolean hasDueDateCost() {
    return penalty().signum() > 0 || bonus().signum() > 0;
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
      known =
          project().isPlain()
              ? deadline().compareTo(project().fastestMakespan()) >= 0
              : !Feasibility.isRefuted(this);
      feasible = known;
    }
    return known;
  }

  /**
   * For an infeasible problem, names the chain of activities that prevents a date or the deadline.
   * It is empty if modes that meet them all are known.
   */
  public Optional<String> whyInfeasible() {
    return Feasibility.obstacle(this);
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
