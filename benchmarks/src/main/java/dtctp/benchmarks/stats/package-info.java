/** Statistics for comparing solvers, whose results are always full of ties. */
@NullMarked
package dtctp.benchmarks.stats;

import org.jspecify.annotations.NullMarked;
