/** Figures as vector files. */
@NullMarked
package dtctp.benchmarks.chart;

import org.jspecify.annotations.NullMarked;
