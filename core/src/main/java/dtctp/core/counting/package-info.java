/** How a campaign counts the evaluations of a solver that is not the suite's own. */
@NullMarked
package dtctp.core.counting;

import org.jspecify.annotations.NullMarked;
