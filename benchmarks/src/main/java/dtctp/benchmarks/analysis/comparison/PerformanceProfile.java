package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.comparison.Comparison.CaseRuns;
import dtctp.benchmarks.analysis.statistics.Averages;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A performance profile after Dolan and Moré: on how many questions a solver is within a multiple
 * of the fastest one's time. Its time on a question is the median over the seeds.
 */
public final class PerformanceProfile {
  /** Ratios of shorter times are noise. */
  private static final double SHORTEST_SECONDS = 1e-3;

  private final List<String> solvers;
  private final double[][] ratios;

  /**
   * Takes some of the comparison's solvers, and the time of a run, which is infinite if it never
   * got there.
   */
  public PerformanceProfile(
      Comparison comparison, List<String> solvers, ToDoubleFunction<ScoredRun> seconds) {
    this.solvers = solvers;
    this.ratios = new double[solvers.size()][comparison.cases().size()];
    int question = 0;
    for (CaseRuns each : comparison.cases()) {
      double[] times = solvers.stream().mapToDouble(s -> median(each.runs(s), seconds)).toArray();
      double fastest = Arrays.stream(times).min().orElseThrow();
      for (int s = 0; s < times.length; s++) {
        ratios[s][question] = Double.isFinite(times[s]) ? times[s] / fastest : times[s];
      }
      question++;
    }
  }

  public double percentWithin(String solver, double ratio) {
    double[] own = ratios[solvers.indexOf(solver)];
    return 100.0 * Arrays.stream(own).filter(each -> each <= ratio).count() / own.length;
  }

  /** The largest that is finite; 0 if no solver ever got there. */
  public double largestRatio() {
    return Arrays.stream(ratios)
        .flatMapToDouble(Arrays::stream)
        .filter(Double::isFinite)
        .max()
        .orElse(0);
  }

  private static double median(List<ScoredRun> seeds, ToDoubleFunction<ScoredRun> seconds) {
    return Math.max(
        SHORTEST_SECONDS, Averages.median(seeds.stream().mapToDouble(seconds).toArray()));
  }
}
