package dtctp.core;

import dtctp.core.internal.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** A project and the question asked of it. Immutable: each setter returns a new problem. */
public final class Problem {
  private static final BigDecimal DEFAULT_EPSILON = new BigDecimal("0.25");

  private final Project project;
  private final CostModel model;
  private final BigDecimal deadline;
  private final int gamma;
  private final BigDecimal epsilon;
  private final BigDecimal indirectCost;

  private Problem(
      Project project,
      CostModel model,
      BigDecimal deadline,
      int gamma,
      BigDecimal epsilon,
      BigDecimal indirectCost) {
    if (gamma < 0 || gamma > project.size()) {
      throw new InputException(
          "gamma %s is out of range; give 0 to %s, the number of activities"
              .formatted(gamma, project.size()));
    }
    this.project = project;
    this.model = model;
    this.deadline = Decimals.amount("deadline", deadline);
    this.gamma = gamma;
    this.epsilon = Decimals.amount("epsilon", epsilon);
    this.indirectCost = Decimals.amount("indirect cost", indirectCost);
  }

  /** Starts with the slowest makespan as deadline, gamma 0, epsilon 0.25 and no indirect cost. */
  public static Problem of(Project project, CostModel model) {
    return new Problem(
        project, model, project.slowestMakespan(), 0, DEFAULT_EPSILON, BigDecimal.ZERO);
  }

  public Project project() {
    return project;
  }

  public CostModel model() {
    return model;
  }

  public Problem model(CostModel model) {
    return new Problem(project, model, deadline, gamma, epsilon, indirectCost);
  }

  public BigDecimal deadline() {
    return deadline;
  }

  public Problem deadline(BigDecimal deadline) {
    return new Problem(project, model, deadline, gamma, epsilon, indirectCost);
  }

  public Problem deadline(long deadline) {
    return deadline(BigDecimal.valueOf(deadline));
  }

  /** Sets the deadline to {@code floor(fastest + theta * (slowest - fastest))}. */
  public Problem theta(BigDecimal theta) {
    BigDecimal range = project.slowestMakespan().subtract(project.fastestMakespan());
    BigDecimal exact =
        project.fastestMakespan().add(Decimals.amount("theta", theta).multiply(range));
    return deadline(exact.setScale(0, RoundingMode.FLOOR));
  }

  /** How many activities are disrupted. */
  public int gamma() {
    return gamma;
  }

  public Problem gamma(int gamma) {
    return new Problem(project, model, deadline, gamma, epsilon, indirectCost);
  }

  /** An activity is critical when its slack is at most this share of its duration. */
  public BigDecimal epsilon() {
    return epsilon;
  }

  public Problem epsilon(BigDecimal epsilon) {
    return new Problem(project, model, deadline, gamma, epsilon, indirectCost);
  }

  /** The cost of each unit of makespan. */
  public BigDecimal indirectCost() {
    return indirectCost;
  }

  public Problem indirectCost(BigDecimal rate) {
    return new Problem(project, model, deadline, gamma, epsilon, rate);
  }

  /** Whether any choice of modes meets the deadline. */
  public boolean isFeasible() {
    return deadline.compareTo(project.fastestMakespan()) >= 0;
  }

  @Override
  public String toString() {
    return "%s, %s activities, deadline %s, gamma %s, epsilon %s, indirect cost %s"
        .formatted(model, project.size(), deadline, gamma, epsilon, indirectCost);
  }
}
