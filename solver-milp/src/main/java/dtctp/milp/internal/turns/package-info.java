/** Sharing a search's limits between solvers. */
@NullMarked
package dtctp.milp.internal.turns;

import org.jspecify.annotations.NullMarked;
