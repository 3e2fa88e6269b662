package dtctp.benchmarks.analysis.breakdown;

import dtctp.benchmarks.analysis.breakdown.Factor.Source;
import dtctp.benchmarks.analysis.comparison.ComparedLimits;
import dtctp.benchmarks.analysis.comparison.Grouping;
import dtctp.benchmarks.analysis.comparison.ScoredCampaign;
import dtctp.benchmarks.analysis.comparison.ScoredRun;
import dtctp.benchmarks.analysis.comparison.SolverResults;
import dtctp.core.CostModel;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;

/**
 * Each solver's results at each combination of the levels of some factors. Runs under different
 * limits are never pooled, nor are models that different solvers ran.
 */
public record Breakdown(List<Factor> factors, List<LevelRow> rows) {
  /** A measured property with more values than this is cut into intervals. */
  private static final int MOST_MEASURED_LEVELS = 8;

  /**
   * One combination, and the solvers that ran in it.
   *
   * @param levels one for each factor; an empty text where the runs have none
   */
  public record LevelRow(
      List<Object> levels, ComparedLimits limits, Map<String, SolverResults> bySolver) {
    public static List<SolverResults> results(List<LevelRow> rows) {
      return rows.stream().flatMap(row -> row.bySolver().values().stream()).toList();
    }
  }

  private record RowKey(List<Object> levels, ComparedLimits limits) {}

  /** The breakdown's factors are those asked for, after the model if models cannot be pooled. */
  public static Breakdown of(ScoredCampaign campaign, List<Factor> asked) {
    List<Factor> factors = new ArrayList<>(asked);
    if (!asked.contains(Factors.MODEL) && solversDifferByModel(campaign)) {
      factors.add(0, Factors.MODEL);
    }
    Function<ScoredRun, List<Object>> levels = levels(factors, campaign.counted());
    List<LevelRow> rows = new ArrayList<>();
    Grouping.by(
            campaign.counted(), run -> new RowKey(levels.apply(run), run.benchmarkCase().limits()))
        .forEach(
            (key, runs) ->
                rows.add(
                    new LevelRow(
                        key.levels(),
                        key.limits(),
                        SolverResults.bySolver(runs, campaign.stored()))));
    rows.sort(
        Comparator.comparing(LevelRow::levels, Breakdown::compareLevels)
            .thenComparing(LevelRow::limits, ComparedLimits.ORDER));
    return new Breakdown(factors, rows);
  }

  /** Whether the rows differ in their limits, and the factors do not already say how. */
  public boolean needsLimits() {
    return factors.stream().anyMatch(factor -> factor.source() == Source.LIMIT)
        ? rows.stream().map(LevelRow::levels).distinct().count() < rows.size()
        : rows.stream().map(LevelRow::limits).distinct().count() > 1;
  }

  /** Gives one of these runs its level of each factor. */
  static Function<ScoredRun, List<Object>> levels(List<Factor> factors, List<ScoredRun> runs) {
    List<Function<ScoredRun, Object>> each =
        factors.stream().map(factor -> level(factor, runs)).toList();
    return run -> each.stream().map(level -> level.apply(run)).toList();
  }

  static int compareLevels(List<Object> first, List<Object> second) {
    return Arrays.compare(first.toArray(), second.toArray(), LevelOrder.NATURAL);
  }

  private static boolean solversDifferByModel(ScoredCampaign campaign) {
    Map<CostModel, Set<String>> solvers = new EnumMap<>(CostModel.class);
    for (ScoredRun run : campaign.counted()) {
      solvers.computeIfAbsent(run.benchmarkCase().model(), m -> new HashSet<>()).add(run.solver());
    }
    return new HashSet<>(solvers.values()).size() > 1;
  }

  private static Function<ScoredRun, Object> level(Factor factor, List<ScoredRun> runs) {
    Function<ScoredRun, Object> exact =
        run -> Objects.requireNonNullElse(factor.level().apply(run.summary().task()), "");
    if (factor.source() != Source.MEASURED) {
      return exact;
    }
    TreeSet<BigDecimal> values = new TreeSet<>();
    runs.forEach(run -> values.add((BigDecimal) exact.apply(run)));
    if (values.size() <= MOST_MEASURED_LEVELS) {
      return exact;
    }
    BigDecimal width = roundWidth(values.last().subtract(values.first()));
    Map<Object, String> intervals = new HashMap<>();
    for (BigDecimal value : values) {
      BigDecimal low = value.divide(width, 0, RoundingMode.FLOOR).multiply(width);
      intervals.put(value, Decimals.text(low) + " to " + Decimals.text(low.add(width)));
    }
    return run -> Objects.requireNonNull(intervals.get(exact.apply(run)));
  }

  /** The least of 1, 2 and 5 times a power of ten that cuts a span into few enough intervals. */
  private static BigDecimal roundWidth(BigDecimal span) {
    for (int exponent = span.precision() - span.scale() - 2; ; exponent++) {
      for (int digit : new int[] {1, 2, 5}) {
        BigDecimal width = BigDecimal.valueOf(digit).scaleByPowerOfTen(exponent);
        if (width.multiply(BigDecimal.valueOf(MOST_MEASURED_LEVELS - 2)).compareTo(span) >= 0) {
          return width;
        }
      }
    }
  }
}
