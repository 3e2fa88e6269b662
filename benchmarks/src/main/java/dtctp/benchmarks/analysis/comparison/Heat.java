package dtctp.benchmarks.analysis.comparison;

import dtctp.benchmarks.analysis.bestknown.Key;
import dtctp.benchmarks.store.Task;
import dtctp.core.CostModel;

/** A question under one set of limits: the runs in a heat can be held against each other. */
public record Heat(Key key, int activities, CostModel model, Allowance allowance) {
  static Heat of(Task task) {
    return new Heat(
        Key.of(task),
        task.instance().activities(),
        task.question().model(),
        Allowance.of(task.limits()));
  }
}
