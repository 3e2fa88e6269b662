package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.UniformSum;
import dtctp.campaigns.store.Run;
import dtctp.core.Mode;
import dtctp.core.Project;
import dtctp.planning.TimeCost;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * What a run's plan costs when each activity's cost is drawn as {@code simulate} draws it. All is
 * NaN without a plan, or if no cost of the project is uncertain.
 *
 * @param exceedPercent how often it costs more than its objective
 */
public record DrawnCost(double mean, double p95, double exceedPercent) {
  private static final DrawnCost NONE = new DrawnCost(Double.NaN, Double.NaN, Double.NaN);

  /** A project's costs by activity and mode, small enough to hold for every project at once. */
  static final class ModeCosts {
    private final double[][] cost;
    private final double[][] deviation;
    private final boolean uncertain;

    ModeCosts(Project project) {
      cost = table(project, Mode::cost);
      deviation = table(project, Mode::deviation);
      uncertain = project.hasUncertainty();
    }

    DrawnCost of(Run run) {
      BigDecimal objective = run.objective();
      BigDecimal makespan = run.makespan();
      if (!uncertain
          || objective == null
          || makespan == null
          || run.modes().size() != cost.length) {
        return NONE;
      }
      double mean = TimeCost.at(run.task().question(), makespan).doubleValue();
      double[] deviations = new double[cost.length];
      for (int j = 0; j < cost.length; j++) {
        int mode = run.modes().get(j) - 1;
        if (mode < 0 || mode >= cost[j].length) {
          return NONE;
        }
        mean += cost[j][mode];
        deviations[j] = deviation[j][mode];
      }
      UniformSum overrun = new UniformSum(deviations);
      // In doubles, the objective of a plan whose costs are all certain may fall short of their
      // sum.
      double covered = Math.max(0, objective.doubleValue() - mean);
      return new DrawnCost(
          mean, mean + overrun.quantile(0.95), Math.rint(1e6 * overrun.above(covered)) / 1e4);
    }

    private static double[][] table(Project project, Function<Mode, BigDecimal> value) {
      return project.activities().stream()
          .map(
              activity ->
                  activity.modes().stream()
                      .map(value)
                      .mapToDouble(BigDecimal::doubleValue)
                      .toArray())
          .toArray(double[][]::new);
    }
  }
}
