/** Statistics for comparing solvers, whose results are always full of ties. */
@NullMarked
package dtctp.benchmarks.analysis.statistics;

import org.jspecify.annotations.NullMarked;
