/** From stored runs to gaps and rankings. Nothing here solves, prints or draws. */
@NullMarked
package dtctp.benchmarks.analysis.comparison;

import org.jspecify.annotations.NullMarked;
