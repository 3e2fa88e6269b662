/** What solvers are built from: the problem in whole numbers, its graph and its evaluator. */
@NullMarked
package dtctp.core.solving;

import org.jspecify.annotations.NullMarked;
