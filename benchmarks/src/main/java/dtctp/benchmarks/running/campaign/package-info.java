/** Makes the runs that a plan still lacks, each in a worker JVM under a watchdog. */
@NullMarked
package dtctp.benchmarks.running.campaign;

import org.jspecify.annotations.NullMarked;
