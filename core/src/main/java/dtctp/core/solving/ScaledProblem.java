package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.Search;
import dtctp.core.io.Decimals;
import dtctp.core.question.TimeRates;
import dtctp.core.solving.Feasibility.Verdict;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A problem as the solvers want it: its scaled times, and its costs in whole numbers too. */
public final class ScaledProblem extends ScaledTimes {
  private static final BigDecimal LARGEST_OBJECTIVE = BigDecimal.valueOf(1L << 60);

  /** More minutes than any calendar has. */
  private static final BigDecimal LONGEST_SLACK = BigDecimal.valueOf(1L << 27);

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

  /** The rates beyond the straight ones above. */
  private final TimePrice[] prices;

  /**
   * In a contracted problem, each row's cheapest mode, and what they cost together, which no scaled
   * cost includes.
   */
  private final Integer[] cheapestModes;

  private final long sunkCost;

  /**
   * Scales a problem.
   *
   * @throws InputException if its numbers do not fit 64-bit arithmetic
   */
  public ScaledProblem(Problem problem) {
    this(problem, List.of(), false);
  }

  /** The problem at the last of these deadlines, in units that lose nothing at any of them. */
  public static ScaledProblem along(Problem problem, List<BigDecimal> deadlines) {
    return new ScaledProblem(
        problem.deadline(deadlines.get(deadlines.size() - 1)), deadlines, false);
  }

  /**
   * With calendars, and where slack plays no part, only what the choice can change; otherwise the
   * whole problem. Its objectives are the same, but a makespan that has no price means nothing.
   */
  public static ScaledProblem contracted(Problem problem) {
    return problem.project().hasCalendars()
            && (problem.isNominal() || !problem.model().usesCriticality())
        ? new ScaledProblem(
            problem.isNominal() ? problem.model(CostModel.NOMINAL) : problem, List.of(), true)
        : new ScaledProblem(problem);
  }

  private ScaledProblem(Problem problem, List<BigDecimal> earlier, boolean contracting) {
    super(problem.project(), problem.question(), problem.rates(), earlier, contracting);
    this.problem = problem;
    this.model = problem.model();
    this.gamma = model == CostModel.NOMINAL ? 0 : Math.min(size, problem.gamma());
    IdentityHashMap<TimeRates, TimeCount> counts = new IdentityHashMap<>();
    TimeRates own = TimeRates.of(question);
    List<TimeRates> all =
        Stream.concat(Stream.of(own), problem.rates().stream())
            .filter(rates -> !rates.isFree())
            .toList();
    all.forEach(rates -> counts.put(rates, count(rates)));
    this.costUnit = costUnit(problem, gamma > 0, counts);
    requireFit(counts);
    boolean straight = calendars == null;
    this.indirectRate = straight ? floor(own.indirect().multiply(timeUnit), costUnit) : 0;
    this.due = straight ? floor(own.due(), timeUnit) : 0;
    this.penaltyRate = straight ? floor(own.penalty().multiply(timeUnit), costUnit) : 0;
    this.bonusRate = straight ? floor(own.bonus().multiply(timeUnit), costUnit) : 0;
    this.prices =
        all.stream()
            .skip(straight && !own.isFree() ? 1 : 0)
            .map(rates -> new TimePrice(number(rates.milestone()), rates, count(rates), costUnit))
            .toArray(TimePrice[]::new);
    this.cost = table(fileIndex, mode -> floor(mode.cost(), costUnit));
    this.deviation = table(fileIndex, mode -> gamma > 0 ? floor(mode.deviation(), costUnit) : 0);
    this.criticalSlack = criticalSlacks();
    this.cheapestModes = new Integer[problem.project().size()];
    this.sunkCost = contracting ? takeOutCheapest() : 0;
  }

  /** The part of {@link #timeCost} that is straight on both sides of the due date. */
  public long straightTimeCost(long makespan) {
    return indirectRate * makespan + (makespan > due ? penaltyRate : bonusRate) * (makespan - due);
  }

  /** What a makespan costs: the indirect cost, and the penalty or bonus. It never falls. */
  public long timeCost(long makespan) {
    long sum = straightTimeCost(makespan);
    for (TimePrice price : prices) {
      sum += price.milestone == TimePrice.MAKESPAN ? price.at(makespan) : 0;
    }
    return sum;
  }

  /** What this finish of an activity costs, as a milestone. It never falls. */
  public long milestoneCost(int activity, long finish) {
    long sum = 0;
    for (TimePrice price : prices) {
      sum += price.milestone == activity ? price.at(graph.end(activity, finish)) : 0;
    }
    return sum;
  }

  /** The activities whose finishes have a price. */
  public int[] milestones() {
    return Arrays.stream(prices)
        .mapToInt(price -> price.milestone)
        .filter(j -> j != TimePrice.MAKESPAN)
        .distinct()
        .toArray();
  }

  /** Whether the makespan has a price. */
  public boolean hasTimeCost() {
    boolean priced = indirectRate > 0 || penaltyRate > 0 || bonusRate > 0;
    for (TimePrice price : prices) {
      priced |= price.milestone == TimePrice.MAKESPAN;
    }
    return priced;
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
    Integer[] modes = cheapestModes.clone();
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
    return Decimals.normal(costUnit.multiply(BigDecimal.valueOf(scaled + sunkCost)));
  }

  /** The user's money as a scaled cost, rounded down; exact for any objective. */
  public long toCost(BigDecimal money) {
    return floor(money, costUnit) - sunkCost;
  }

  private TimeCount count(TimeRates rates) {
    return (calendars == null
            ? new TimeCount(timeUnit, time -> time)
            : calendars.count(rates.calendarDays()))
        .including(rates.due());
  }

  private int number(@Nullable String id) {
    return id == null
        ? TimePrice.MAKESPAN
        : IntStream.range(0, size)
            .filter(j -> activity(j).id().equals(id))
            .findFirst()
            .orElseThrow();
  }

  private long[][] criticalSlacks() {
    BigDecimal epsilon = problem.epsilon();
    if (calendars != null) {
      return Arrays.stream(duration)
          .map(
              modes ->
                  Arrays.stream(modes)
                      .map(
                          length ->
                              floor(
                                  epsilon.multiply(BigDecimal.valueOf(length)).min(LONGEST_SLACK),
                                  BigDecimal.ONE))
                      .toArray())
          .toArray(long[][]::new);
    }
    // Every true slack exceeds the scaled one by what the deadline lost in rounding.
    BigDecimal lost = problem.deadline().remainder(timeUnit);
    return table(
        fileIndex,
        mode ->
            floor(
                epsilon.multiply(mode.duration()).min(problem.deadline()).subtract(lost),
                timeUnit));
  }

  /** Leaves the added costs, to whose size the solvers should fit their steps. */
  private long takeOutCheapest() {
    long[][] byRow =
        table(
            IntStream.range(0, cheapestModes.length).toArray(),
            mode -> floor(mode.cost(), costUnit));
    long sum = 0;
    for (int row = 0; row < byRow.length; row++) {
      long[] costs = byRow[row];
      cheapestModes[row] =
          1
              + IntStream.range(0, costs.length)
                  .reduce((best, m) -> costs[m] < costs[best] ? m : best)
                  .orElseThrow();
      sum += costs[cheapestModes[row] - 1];
    }
    for (int j = 0; j < size; j++) {
      long[] costs = cost[j];
      long least = costs[cheapestModes[fileIndex[j]] - 1];
      Arrays.setAll(costs, m -> costs[m] - least);
    }
    return sum;
  }

  private void requireFit(Map<TimeRates, TimeCount> counts) {
    BigDecimal dearest = BigDecimal.ZERO;
    for (Map.Entry<TimeRates, TimeCount> entry : counts.entrySet()) {
      TimeRates rates = entry.getKey();
      TimeCount count = entry.getValue();
      BigDecimal longest =
          calendars == null
              ? horizon
              : count
                  .step()
                  .multiply(
                      BigDecimal.valueOf(
                          count.steps().applyAsLong(Math.max(deadline, longestMakespan()))));
      dearest =
          dearest.add(
              rates
                  .indirect()
                  .add(rates.penalty())
                  .add(rates.bonus())
                  .multiply(longest.max(rates.due()).max(count.step())));
    }
    for (Activity activity : problem.project().activities()) {
      BigDecimal worst = BigDecimal.ZERO;
      for (Mode mode : activity.modes()) {
        worst = worst.max(mode.cost().add(mode.deviation()));
      }
      dearest = dearest.add(worst);
    }
    if (dearest.compareTo(LARGEST_OBJECTIVE.multiply(costUnit)) > 0) {
      throw new InputException(
          "costs of up to %s in steps of %s are too large to hold exactly; round the costs%s"
              .formatted(
                  Decimals.text(dearest),
                  Decimals.text(costUnit),
                  calendars == null || counts.isEmpty()
                      ? ""
                      : " and rates, or count the rates by calendar day"));
    }
  }

  private static BigDecimal costUnit(
      Problem problem, boolean robust, Map<TimeRates, TimeCount> counts) {
    BigDecimal unit = BigDecimal.ZERO;
    for (Map.Entry<TimeRates, TimeCount> entry : counts.entrySet()) {
      TimeRates rates = entry.getKey();
      unit =
          gcd(
              unit,
              gcd(gcd(rates.indirect(), rates.penalty()), rates.bonus())
                  .multiply(entry.getValue().step()));
    }
    for (Activity activity : problem.project().activities()) {
      for (Mode mode : activity.modes()) {
        unit = gcd(gcd(unit, mode.cost()), robust ? mode.deviation() : BigDecimal.ZERO);
      }
    }
    return unit.signum() == 0 ? BigDecimal.ONE : Decimals.normal(unit);
  }
}
