/** Where solvers get their names. */
@NullMarked
package dtctp.benchmarks.solvers;

import org.jspecify.annotations.NullMarked;
