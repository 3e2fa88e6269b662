package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.core.CostModel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How one solver did on the questions of one size and model, under one set of limits. */
public record GapRow(
    SizeClass sizeClass, String solver, SolverResults results, BootstrapMean gapToBest) {

  /** What the rows that stand side by side have in common. */
  public record SizeClass(int activities, CostModel model, ComparedLimits limits) {
    private static final Comparator<SizeClass> ORDER =
        Comparator.comparing(SizeClass::activities)
            .thenComparing(SizeClass::model)
            .thenComparing(SizeClass::limits, ComparedLimits.ORDER);

    private static SizeClass of(ScoredRun run) {
      BenchmarkCase of = run.benchmarkCase();
      return new SizeClass(of.activities(), of.model(), of.limits());
    }
  }

  /** The rows of the gap table, smallest projects first. */
  public static List<GapRow> all(ScoredCampaign campaign) {
    Map<SizeClass, List<ScoredRun>> classes = new TreeMap<>(SizeClass.ORDER);
    classes.putAll(Grouping.by(campaign.counted(), SizeClass::of));
    List<GapRow> rows = new ArrayList<>();
    classes.forEach(
        (sizeClass, runs) ->
            SolverResults.bySolver(runs, campaign.stored())
                .forEach(
                    (solver, own) ->
                        rows.add(new GapRow(sizeClass, solver, own, own.gapToBest()))));
    return rows;
  }

  /** NaN where no run has the measure. */
  public double mean(Measure measure) {
    return results.mean(measure);
  }
}
