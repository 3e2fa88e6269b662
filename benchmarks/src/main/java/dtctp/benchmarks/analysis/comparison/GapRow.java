package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.BootstrapMean;
import dtctp.core.CostModel;
import java.util.List;
import java.util.Map;

/**
 * How one solver did on the questions of one size and model, under one set of limits.
 *
 * @param questions the first run of each question that the solver ran
 * @param asked how many questions of this size, model and limits any solver ran
 */
public record GapRow(
    SizeClass sizeClass,
    String solver,
    List<ScoredRun> runs,
    List<ScoredRun> questions,
    long asked,
    Map<Measure, Double> means,
    BootstrapMean gapToBest) {

  /** The rows of a block stand side by side. */
  public record SizeClass(int activities, CostModel model, ComparedLimits limits) {
    static SizeClass of(ScoredRun score) {
      return new SizeClass(
          score.benchmarkCase().activities(),
          score.benchmarkCase().model(),
          score.benchmarkCase().limits());
    }
  }

  /** NaN where no run has the measure. */
  public double mean(Measure measure) {
    return means.getOrDefault(measure, Double.NaN);
  }

  /** Whether this mean covers the whole block. */
  public boolean covers(Measure measure) {
    return switch (measure) {
      case GAP_TO_BOUND ->
          complete() && questions.stream().allMatch(q -> q.optimum().bound() != null);
      case CERTIFIED_GAP -> questions.size() == asked;
      default -> complete();
    };
  }

  public long failed() {
    return runs.stream().filter(run -> run.summary().outcome().failed()).count();
  }

  public long unanswered() {
    return runs.stream().filter(run -> !run.answered()).count();
  }

  /** Whether its gaps cover the whole block. If not, they say nothing against another row's. */
  public boolean complete() {
    return questions.size() == asked && unanswered() == 0;
  }
}
