package dtctp.benchmarks.running.spec;

import dtctp.benchmarks.store.RunLimits;
import dtctp.benchmarks.store.SolverSetup;
import dtctp.core.CostModel;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** A solver with one value for each setting, the models that it serves, and its own limits. */
record SolverVariant(
    SolverSetup setup, Predicate<CostModel> supports, List<UnaryOperator<RunLimits>> ownLimits) {

  RunLimits limits(RunLimits inherited) {
    RunLimits limits = inherited;
    for (UnaryOperator<RunLimits> setter : ownLimits) {
      limits = setter.apply(limits);
    }
    return limits;
  }
}
