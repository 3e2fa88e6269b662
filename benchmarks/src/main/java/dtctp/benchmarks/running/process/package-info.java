/** Starting, measuring and ending processes, and clearing up after them, without root. */
@NullMarked
package dtctp.benchmarks.running.process;

import org.jspecify.annotations.NullMarked;
