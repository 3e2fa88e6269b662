package dtctp.core.solving;

import dtctp.core.Activity;
import dtctp.core.CostModel;
import dtctp.core.InputException;
import dtctp.core.Link;
import dtctp.core.Mode;
import dtctp.core.Problem;
import dtctp.core.io.Decimals;
import dtctp.core.network.Network;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongBinaryOperator;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * A problem as the solvers want it: whole numbers in the largest units that lose nothing, and
 * activities renumbered so that every link points forward. A <i>choice</i> holds a mode from 0 for
 * each activity in this numbering. Callers must not change the arrays.
 */
public final class ScaledProblem {
  private static final BigDecimal LARGEST_TIME = BigDecimal.valueOf(1L << 50);
  private static final BigDecimal LARGEST_OBJECTIVE = BigDecimal.valueOf(1L << 60);

  public final Problem problem;
  public final CostModel model;
  public final int size;

  /** Zero for {@code nominal}, whatever the problem says. */
  public final int gamma;

  public final long deadline;

  /** The cost of one time unit of makespan. */
  public final long indirectRate;

  /** The due date; 0 if it has neither penalty nor bonus. */
  public final long due;

  /** The cost of one time unit after the due date. */
  public final long penaltyRate;

  /** What one time unit before the due date earns. */
  public final long bonusRate;

  /** The links and dates. A {@code finish_by} that the deadline implies is left out. */
  public final PrecedenceGraph graph;

  /** By activity and mode, like the three below. */
  public final long[][] duration;

  public final long[][] cost;
  public final long[][] deviation;

  /** The most slack at which a mode is critical; -1 if it never is. */
  public final long[][] criticalSlack;

  /** Each activity's index in file order. */
  public final int[] fileIndex;

  public final BigDecimal timeUnit;
  public final BigDecimal costUnit;

  private final Network network;

  /**
   * Scales a problem.
   *
   * @throws InputException if its numbers do not fit 64-bit arithmetic
   */
  public ScaledProblem(Problem problem) {
    List<Activity> activities = problem.project().activities();
    this.problem = problem;
    this.model = problem.model();
    this.size = activities.size();
    this.gamma = model == CostModel.NOMINAL ? 0 : problem.gamma();
    this.network = new Network(activities);
    this.fileIndex = network.order;

    this.timeUnit = timeUnit(problem);
    this.costUnit = costUnit(problem, gamma > 0, timeUnit);
    requireFit();
    this.deadline = floor(problem.deadline(), timeUnit);
    this.indirectRate = floor(problem.indirectCost().multiply(timeUnit), costUnit);
    this.due = problem.hasDueDateCost() ? floor(problem.due(), timeUnit) : 0;
    this.penaltyRate = floor(problem.penalty().multiply(timeUnit), costUnit);
    this.bonusRate = floor(problem.bonus().multiply(timeUnit), costUnit);
    this.graph = scaledGraph();
    this.duration = table(mode -> floor(mode.duration(), timeUnit));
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

  public long[] shortestDurations() {
    return durations(Math::min);
  }

  public long[] longestDurations() {
    return durations(Math::max);
  }

  /** A makespan that no choice beats; the least, unless a shorter mode can delay the project. */
  public long makespanBound() {
    return graph.earliestTimes(
        shortestDurations(), longestDurations(), new long[size], new long[size]);
  }

  /** The order in which {@code slack} picks an activity to absorb; links point forward in it. */
  public int[] absorbOrder() {
    return renumbered(network.absorbOrder());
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

  /** A scaled time in the user's unit. */
  public BigDecimal toTime(long scaled) {
    return Decimals.normal(timeUnit.multiply(BigDecimal.valueOf(scaled)));
  }

  /** The user's money as a scaled cost, rounded down; exact for any objective. */
  public long toCost(BigDecimal money) {
    return floor(money, costUnit);
  }

  private long[] durations(LongBinaryOperator pick) {
    long[] picked = new long[size];
    for (int j = 0; j < size; j++) {
      picked[j] = duration[j][0];
      for (long other : duration[j]) {
        picked[j] = pick.applyAsLong(picked[j], other);
      }
    }
    return picked;
  }

  private PrecedenceGraph scaledGraph() {
    List<PrecedenceGraph.Arc> arcs = new ArrayList<>();
    long[] startAfter = new long[size];
    long[] finishBy = new long[size];
    for (int j = 0; j < size; j++) {
      int row = fileIndex[j];
      for (int k = 0; k < network.linkTails[row].length; k++) {
        int tail = network.rank[network.linkTails[row][k]];
        long lag = floor(network.lag(row, k), timeUnit);
        arcs.add(new PrecedenceGraph.Arc(tail, j, network.type(row, k), lag));
      }
      Activity activity = problem.project().activities().get(row);
      startAfter[j] = floor(activity.startAfter().orElse(BigDecimal.ZERO), timeUnit);
      finishBy[j] =
          bindingDate(problem, activity)
              .map(date -> floor(date, timeUnit))
              .orElse(PrecedenceGraph.NO_DATE);
    }
    return new PrecedenceGraph(arcs, startAfter, finishBy);
  }

  private static Optional<BigDecimal> bindingDate(Problem problem, Activity activity) {
    return activity.finishBy().filter(date -> date.compareTo(problem.deadline()) < 0);
  }

  /** A time that no schedule, lag or date exceeds. */
  private BigDecimal horizon() {
    BigDecimal longest = problem.project().slowestMakespan();
    if (!problem.project().isPlain()) {
      // The longest modes need not give the longest makespan, but no path exceeds this sum.
      longest = BigDecimal.ZERO;
      BigDecimal release = BigDecimal.ZERO;
      for (Activity activity : problem.project().activities()) {
        release = release.max(activity.startAfter().orElse(BigDecimal.ZERO));
        longest =
            longest
                .add(largest(activity.modes().stream().map(Mode::duration)))
                .add(largest(activity.links().stream().map(link -> link.lag().abs())));
      }
      longest = longest.add(release);
    }
    return longest
        .max(problem.deadline())
        .max(problem.hasDueDateCost() ? problem.due() : BigDecimal.ZERO);
  }

  private static BigDecimal largest(Stream<BigDecimal> values) {
    return values.reduce(BigDecimal.ZERO, BigDecimal::max);
  }

  private int[] renumbered(int[] fileIndices) {
    int[] ranks = new int[fileIndices.length];
    for (int k = 0; k < ranks.length; k++) {
      ranks[k] = network.rank[fileIndices[k]];
    }
    return ranks;
  }

  private long[][] table(ToLongFunction<Mode> value) {
    long[][] table = new long[size][];
    for (int j = 0; j < size; j++) {
      List<Mode> modes = problem.project().activities().get(fileIndex[j]).modes();
      table[j] = new long[modes.size()];
      for (int m = 0; m < table[j].length; m++) {
        table[j][m] = value.applyAsLong(modes.get(m));
      }
    }
    return table;
  }

  private void requireFit() {
    BigDecimal horizon = horizon();
    if (horizon.compareTo(LARGEST_TIME.multiply(timeUnit)) > 0) {
      throw new InputException(
          "a span of %s in steps of %s is too long to hold exactly; round the durations or shorten the deadline"
              .formatted(Decimals.text(horizon), Decimals.text(timeUnit)));
    }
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

  private static BigDecimal timeUnit(Problem problem) {
    // A stretched activity ends where the deadline puts it, so in slack no rounding is harmless.
    BigDecimal unit = problem.model().stretches() ? problem.deadline() : BigDecimal.ZERO;
    unit = gcd(unit, problem.hasDueDateCost() ? problem.due() : BigDecimal.ZERO);
    for (Activity activity : problem.project().activities()) {
      for (Mode mode : activity.modes()) {
        unit = gcd(unit, mode.duration());
      }
      if (activity.isPlain()) {
        continue;
      }
      for (Link link : activity.links()) {
        unit = gcd(unit, link.lag());
      }
      unit = gcd(unit, activity.startAfter().orElse(BigDecimal.ZERO));
      Optional<BigDecimal> date = bindingDate(problem, activity);
      if (date.isPresent()) {
        unit = gcd(unit, date.get());
        // Some slacks count from the date and others from the deadline, so both must be exact.
        unit = problem.model().usesCriticality() ? gcd(unit, problem.deadline()) : unit;
      }
    }
    return unit.signum() == 0 ? BigDecimal.ONE : Decimals.normal(unit);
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

  private static BigDecimal gcd(BigDecimal a, BigDecimal b) {
    if (b.scale() == 0 && a.compareTo(BigDecimal.ONE) == 0) {
      return a;
    }
    int scale = Math.max(a.scale(), b.scale());
    BigInteger divisor = a.setScale(scale).unscaledValue().gcd(b.setScale(scale).unscaledValue());
    return new BigDecimal(divisor, scale);
  }

  private static long floor(BigDecimal value, BigDecimal unit) {
    return value.signum() == 0 ? 0 : value.divide(unit, 0, RoundingMode.FLOOR).longValueExact();
  }
}
