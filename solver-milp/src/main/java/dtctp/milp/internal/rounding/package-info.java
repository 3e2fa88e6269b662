/** The baselines' start: modes rounded from the linear relaxation. */
@NullMarked
package dtctp.milp.internal.rounding;

import org.jspecify.annotations.NullMarked;
