/** From stored runs to gaps and verdicts. Nothing here solves, prints or draws. */
@NullMarked
package dtctp.benchmarks.analysis.comparison;

import org.jspecify.annotations.NullMarked;
