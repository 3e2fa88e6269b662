package dtctp.campaigns.spec;

import dtctp.campaigns.store.RunLimits;
import dtctp.campaigns.store.SolverSetup;
import dtctp.core.Problem;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A solver with one value for each setting.
 *
 * @param refusal why it cannot be given a problem, if that is known before it runs
 * @param limits puts its own in the place of those that it inherits
 */
record SolverVariant(
    SolverSetup setup,
    Function<Problem, Optional<String>> refusal,
    UnaryOperator<RunLimits> limits) {}
