package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.statistics.Estimate;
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
    Block block,
    String solver,
    List<Score> runs,
    List<Score> questions,
    long asked,
    Map<Measure, Double> means,
    Estimate gapToBest) {

  /** The rows of a block stand side by side. */
  public record Block(int activities, CostModel model, Allowance allowance) {
    static Block of(Score score) {
      return new Block(score.heat().activities(), score.heat().model(), score.heat().allowance());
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
          complete() && questions.stream().allMatch(q -> q.reference().bound() != null);
      case CERTIFIED_GAP -> questions.size() == asked;
      default -> complete();
    };
  }

  public long failed() {
    return runs.stream().filter(run -> run.trial().outcome().failed()).count();
  }

  public long unanswered() {
    return runs.stream().filter(run -> !run.answered()).count();
  }

  /** Whether its gaps cover the whole block. If not, they say nothing against another row's. */
  public boolean complete() {
    return questions.size() == asked && unanswered() == 0;
  }
}
