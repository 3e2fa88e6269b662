/**
 * How a search's limits are spent: on bounds, on the heuristic's turns and on a reduced problem.
 */
@NullMarked
package dtctp.exact.internal.subsearch;

import org.jspecify.annotations.NullMarked;
