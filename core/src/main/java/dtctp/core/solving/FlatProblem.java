package dtctp.core.solving;

import dtctp.core.CostModel;
import dtctp.core.Problem;
import dtctp.core.Search;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A problem in flat arrays, for loops that price millions of choices. In {@code slack} the
 * activities stand in absorb order. The modes of activity {@code j} are {@code firstMode[j]} up to
 * {@code firstMode[j + 1]}, shortest first, and a <i>choice</i> holds one such index an activity.
 */
public final class FlatProblem {
  public final ScaledProblem scaled;
  public final CostModel model;
  public final int size;
  public final int gamma;
  public final long deadline;

  public final int[] firstMode;
  public final long[] duration;
  public final long[] cost;
  public final long[] deviation;
  public final long[] criticalSlack;

  /** Without its {@link ImpliedLinks}, which in a dense network are a third or more. */
  public final PrecedenceGraph graph;

  /** The activities whose finishes have a price. */
  public final int[] milestones;

  /** The problem as its user would state it. */
  final Problem stated;

  private final int[] scaledActivity;
  private final int[] scaledMode;

  /** The inverse of {@link #scaledMode}, by {@code firstMode[j]} plus the scaled number. */
  private final int[] flatMode;

  public FlatProblem(Problem problem) {
    this(new ScaledProblem(problem));
  }

  public FlatProblem(ScaledProblem scaled) {
    this.scaled = scaled;
    size = scaled.size;
    model = scaled.problem.isNominal() ? CostModel.NOMINAL : scaled.model;
    gamma = model == CostModel.NOMINAL ? 0 : scaled.gamma;
    deadline = scaled.deadline;
    stated = scaled.problem;

    scaledActivity = model.stretches() ? scaled.absorbOrder() : IntStream.range(0, size).toArray();
    PrecedenceGraph needed = ImpliedLinks.drop(scaled.graph);
    graph = model.stretches() ? needed.reordered(scaledActivity) : needed;
    milestones =
        Arrays.stream(scaled.milestones())
            .flatMap(priced -> IntStream.range(0, size).filter(j -> scaledActivity[j] == priced))
            .sorted()
            .toArray();
    firstMode = new int[size + 1];
    for (int j = 0; j < size; j++) {
      firstMode[j + 1] = firstMode[j] + scaled.duration[scaledActivity[j]].length;
    }
    scaledMode = new int[firstMode[size]];
    flatMode = new int[firstMode[size]];
    for (int j = 0; j < size; j++) {
      sortModes(j);
    }

    duration = flatten(scaled.duration);
    cost = flatten(scaled.cost);
    deviation = flatten(scaled.deviation);
    criticalSlack = flatten(scaled.criticalSlack);
  }

  private FlatProblem(FlatProblem other, BigDecimal earlier) {
    scaled = other.scaled;
    model = other.model;
    size = other.size;
    gamma = other.gamma;
    deadline = scaled.within(earlier);
    stated = other.stated.deadline(earlier);
    firstMode = other.firstMode;
    duration = other.duration;
    cost = other.cost;
    deviation = other.deviation;
    criticalSlack = other.criticalSlack;
    graph = other.graph;
    milestones = other.milestones;
    scaledActivity = other.scaledActivity;
    scaledMode = other.scaledMode;
    flatMode = other.flatMode;
  }

  /** The same at one of the deadlines that it was {@linkplain ScaledProblem#along scaled along}. */
  public FlatProblem at(BigDecimal deadline) {
    return new FlatProblem(this, deadline);
  }

  public int modeCount(int activity) {
    return firstMode[activity + 1] - firstMode[activity];
  }

  public boolean isMilestone(int activity) {
    return milestones.length > 0 && Arrays.binarySearch(milestones, activity) >= 0;
  }

  public long milestoneCost(int activity, long finish) {
    return scaled.milestoneCost(scaledActivity[activity], finish);
  }

  /** The shortest modes. They need not be on time; {@link Feasibility} finds modes that are. */
  public int[] fastestChoice() {
    return Arrays.copyOf(firstMode, size);
  }

  public int[] slowestChoice() {
    return IntStream.range(0, size).map(j -> firstMode[j + 1] - 1).toArray();
  }

  /** A choice that is on time, as {@link ScaledProblem#feasibleChoice} gives it. */
  public Optional<int[]> feasibleChoice(Search search) {
    if (graph.isPlain()) {
      return Optional.of(fastestChoice());
    }
    return scaled.feasibleChoice(search).map(choice -> fromScaled(choice, new int[size]));
  }

  /** The best modes that the search holds. */
  public Optional<int[]> warmStart(Search search) {
    return search.bestModes().map(this::toChoice);
  }

  /** Whether the objective depends on which activities are critical. */
  public boolean usesCriticality() {
    return model.usesCriticality();
  }

  public List<Integer> toModes(int[] choice) {
    int[] scaledChoice = new int[size];
    for (int j = 0; j < size; j++) {
      scaledChoice[scaledActivity[j]] = scaledMode[choice[j]];
    }
    return scaled.toModes(scaledChoice);
  }

  public int[] toChoice(List<Integer> modes) {
    return fromScaled(scaled.toChoice(modes), new int[size]);
  }

  /** Fills in and returns {@code choice}, from one in the numbering of {@link ScaledProblem}. */
  public int[] fromScaled(int[] scaledChoice, int[] choice) {
    for (int j = 0; j < size; j++) {
      choice[j] = flatMode[firstMode[j] + scaledChoice[scaledActivity[j]]];
    }
    return choice;
  }

  public void offer(Search search, int[] choice, long objective) {
    search.offer(toModes(choice), scaled.toMoney(objective));
  }

  private void sortModes(int j) {
    long[] durations = scaled.duration[scaledActivity[j]];
    long[] costs = scaled.cost[scaledActivity[j]];
    Integer[] order = new Integer[durations.length];
    Arrays.setAll(order, m -> m);
    Arrays.sort(
        order,
        Comparator.<Integer>comparingLong(m -> durations[m]).thenComparingLong(m -> costs[m]));
    for (int m = 0; m < order.length; m++) {
      scaledMode[firstMode[j] + m] = order[m];
      flatMode[firstMode[j] + order[m]] = firstMode[j] + m;
    }
  }

  private long[] flatten(long[][] table) {
    long[] flat = new long[scaledMode.length];
    for (int j = 0; j < size; j++) {
      for (int m = firstMode[j]; m < firstMode[j + 1]; m++) {
        flat[m] = table[scaledActivity[j]][scaledMode[m]];
      }
    }
    return flat;
  }
}
