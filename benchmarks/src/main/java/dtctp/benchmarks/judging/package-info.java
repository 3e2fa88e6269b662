/** From stored runs to gaps and verdicts. Nothing here solves, prints or draws. */
@NullMarked
package dtctp.benchmarks.judging;

import org.jspecify.annotations.NullMarked;
