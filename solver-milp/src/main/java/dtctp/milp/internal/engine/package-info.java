/** The OR-Tools engines SCIP, CP-SAT and GLOP, and their settings. */
@NullMarked
package dtctp.milp.internal.engine;

import org.jspecify.annotations.NullMarked;
