package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.io.Decimals;
import dtctp.core.solving.Feasibility.Verdict;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A problem as the solvers want it: its scaled times, and its costs in whole numbers too. */
public final class ScaledProblem extends ScaledTimes {
  private static final BigDecimal LARGEST_OBJECTIVE = BigDecimal.valueOf(1L << 60);

  public final Problem problem;
  public final CostModel model;

  /** Zero for {@code nominal}, whatever the problem says. */
  public final int gamma;

  /** The cost of one time unit of makespan. */
  public final long indirectRate;

  /** The due date; 0 if it has neither penalty nor bonus. */
  public final long due;

  /** The cost of one time unit after the due date. */
  public final long penaltyRate;

  /** What one time unit before the due date earns. */
  public final long bonusRate;

  /** By activity and mode, like the two below. */
  public final long[][] cost;

  public final long[][] deviation;

  /** The most slack at which a mode is critical; -1 if it never is. */
  public final long[][] criticalSlack;

  public final BigDecimal costUnit;

  /**
   * Scales a problem.
   *
   * @throws InputException if its numbers do not fit 64-bit arithmetic
   */
  public ScaledProblem(Problem problem) {
    super(problem.project(), problem.question());
    this.problem = problem;
    this.model = problem.model();

    this.gamma = model == CostModel.NOMINAL ? 0 : problem.gamma();

    this.costUnit = costUnit(problem, gamma > 0, timeUnit);
    requireFit();

    this.indirectRate = floor(problem.indirectCost().multiply(timeUnit), costUnit);
    this.due = floor(dueDate(), timeUnit);
    this.penaltyRate = floor(problem.penalty().multiply(timeUnit), costUnit);
    this.bonusRate = floor(problem.bonus().multiply(timeUnit), costUnit);

    this.cost = table(mode -> floor(mode.cost(), costUnit));
    this.deviation = table(mode -> gamma > 0 ? floor(mode.deviation(), costUnit) : 0);
    // Every true slack exceeds the scaled one by what the deadline lost in rounding.
    BigDecimal lost = problem.deadline().remainder(timeUnit);
    this.criticalSlack =
        table(
            mode ->
                floor(
                    problem
                        .epsilon()
                        .multiply(mode.duration())
                        .min(problem.deadline())
                        .subtract(lost),
                    timeUnit));
  }

  /** What a makespan costs: the indirect cost, and the penalty or bonus. It never falls. */
  public long timeCost(long makespan) {
    return indirectRate * makespan + (makespan > due ? penaltyRate : bonusRate) * (makespan - due);
  }

  /** Whether the makespan has a price. */
  public boolean hasTimeCost() {
    return indirectRate > 0 || penaltyRate > 0 || bonusRate > 0;
  }

  /**
   * A choice that is on time, for a solver to start from: the shortest modes where they are. Beyond
   * the bounded effort of {@link Problem#isFeasible}, it takes the modes that the search holds, or
   * goes on at one unit of work a node. It is empty if the search is over first, or if there is
   * none, which is then {@linkplain Search#proveInfeasible recorded}.
   */
  public Optional<int[]> feasibleChoice(Search search) {
    Feasibility feasibility = new Feasibility(this, deadline);
    Verdict verdict = feasibility.tryBriefly();
    if (verdict == Verdict.UNDECIDED && search.bestModes().isPresent()) {
      return search.bestModes().map(this::toChoice);
    }
    while (verdict == Verdict.UNDECIDED && !search.isOver()) {
      verdict = feasibility.tryOneNode();
      search.spend(1);
    }
    if (verdict == Verdict.INFEASIBLE) {
      search.proveInfeasible();
    }
    return feasibility.witness();
  }

  /** The order in which {@code slack} picks an activity to absorb; links point forward in it. */
  public int[] absorbOrder() {
    return Arrays.stream(network.absorbOrder()).map(row -> network.rank[row]).toArray();
  }

  /** A choice as users number it: in file order, from 1. */
  public List<Integer> toModes(int[] choice) {
    Integer[] modes = new Integer[size];
    for (int j = 0; j < size; j++) {
      modes[fileIndex[j]] = choice[j] + 1;
    }
    return List.of(modes);
  }

  public int[] toChoice(List<Integer> modes) {
    return Arrays.stream(fileIndex).map(index -> modes.get(index) - 1).toArray();
  }

  /** A scaled cost in the user's money. */
  public BigDecimal toMoney(long scaled) {
    return Decimals.normal(costUnit.multiply(BigDecimal.valueOf(scaled)));
  }

  /** The user's money as a scaled cost, rounded down; exact for any objective. */
  public long toCost(BigDecimal money) {
    return floor(money, costUnit);
  }

  private void requireFit() {
    BigDecimal dearest =
        problem
            .indirectCost()
            .add(problem.penalty())
            .add(problem.bonus())
            .multiply(horizon.max(timeUnit));
    for (Activity activity : problem.project().activities()) {
      BigDecimal worst = BigDecimal.ZERO;
      for (Mode mode : activity.modes()) {
        worst = worst.max(mode.cost().add(mode.deviation()));
      }
      dearest = dearest.add(worst);
    }
    if (dearest.compareTo(LARGEST_OBJECTIVE.multiply(costUnit)) > 0) {
      throw new InputException(
          "costs of up to %s in steps of %s are too large to hold exactly; round the costs"
              .formatted(Decimals.text(dearest), Decimals.text(costUnit)));
    }
  }

  private static BigDecimal costUnit(Problem problem, boolean robust, BigDecimal timeUnit) {
    BigDecimal unit =
        gcd(gcd(problem.indirectCost(), problem.penalty()), problem.bonus()).multiply(timeUnit);
    for (Activity activity : problem.project().activities()) {
      for (Mode mode : activity.modes()) {
        unit = gcd(gcd(unit, mode.cost()), robust ? mode.deviation() : BigDecimal.ZERO);
      }
    }
    return unit.signum() == 0 ? BigDecimal.ONE : Decimals.normal(unit);
  }
}
