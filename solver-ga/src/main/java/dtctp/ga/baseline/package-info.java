/** The baselines {@code ga} and {@code tabu}, and their parameters. */
@NullMarked
package dtctp.ga.baseline;

import org.jspecify.annotations.NullMarked;
