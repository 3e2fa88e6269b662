package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.OptimumRange;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What all the runs of one case are held against.
 *
 * @param horizon the time limit or, without one, the longest run
 * @param forfeit the gap that a run without an answer counts as when solvers are ranked
 * @param target the objective at which the time to target stops
 */
public record Yardstick(OptimumRange optimum, double horizon, double forfeit, double target) {
  private static final double LEAST_FORFEIT = 100;

  /** For each case of one question. The target gap is in percent above the best known value. */
  static Map<BenchmarkCase, Yardstick> of(
      List<RunSummary> summaries, OptimumRange optimum, double targetGap) {
    double forfeit =
        summaries.stream()
            .filter(summary -> summary.objective() != null && !summary.spoilt())
            .mapToDouble(summary -> 2 * Gap.to(summary.objective(), optimum.best(), optimum))
            .reduce(LEAST_FORFEIT, Math::max);
    BigDecimal best = Objects.requireNonNullElse(optimum.best(), BigDecimal.ZERO);
    BigDecimal scale = BigDecimal.valueOf(optimum.scale(best.doubleValue()));
    double target =
        best.add(scale.multiply(BigDecimal.valueOf(targetGap).movePointLeft(2))).doubleValue();
    Map<BenchmarkCase, Yardstick> yardsticks = new HashMap<>();
    Grouping.by(summaries, RunSummary::benchmarkCase)
        .forEach(
            (each, runs) -> {
              double longest =
                  runs.stream()
                      .filter(RunSummary::timed)
                      .mapToDouble(RunSummary::seconds)
                      .max()
                      .orElse(0);
              double horizon = Objects.requireNonNullElse(each.limits().seconds(), longest);
              yardsticks.put(each, new Yardstick(optimum, horizon, forfeit, target));
            });
    return yardsticks;
  }
}
