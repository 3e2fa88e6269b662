package dtctp.campaigns.spec;

import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.core.Problem;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A solver with one value for each setting.
 *
 * @param refusal why it cannot be given a problem, if that is known before it runs
 */
record SolverVariant(
    SolverSetup setup,
    Function<Problem, Optional<String>> refusal,
    List<UnaryOperator<RunLimits>> ownLimits) {

  RunLimits limits(RunLimits inherited) {
    RunLimits limits = inherited;
    for (UnaryOperator<RunLimits> setter : ownLimits) {
      limits = setter.apply(limits);
    }
    return limits;
  }
}
