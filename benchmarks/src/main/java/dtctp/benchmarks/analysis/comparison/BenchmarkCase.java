package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.QuestionKey;
import dtctp.campaigns.store.Task;
import dtctp.core.CostModel;

/** A question under one set of limits: the runs of one case can be held against each other. */
public record BenchmarkCase(
    QuestionKey key, boolean curve, int activities, CostModel model, ComparedLimits limits) {
  static BenchmarkCase of(Task task) {
    return new BenchmarkCase(
        new QuestionKey(task.instance().hash(), task.question()),
        task.asked().curve(),
        task.instance().activities(),
        task.question().model(),
        ComparedLimits.of(task.limits()));
  }
}
