/** The solvers that prove bounds: the textbook baselines, and the best method for each model. */
@NullMarked
package dtctp.milp;

import org.jspecify.annotations.NullMarked;
