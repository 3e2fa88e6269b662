/** Benders decomposition with path cuts. */
@NullMarked
package dtctp.milp.internal.benders;

import org.jspecify.annotations.NullMarked;
