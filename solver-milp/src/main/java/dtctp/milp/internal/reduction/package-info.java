/** Smaller problems with the same optimum. */
@NullMarked
package dtctp.milp.internal.reduction;

import org.jspecify.annotations.NullMarked;
