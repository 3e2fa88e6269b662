/** Makes the runs that a plan still lacks, each in a worker JVM under a watchdog. */
@NullMarked
package dtctp.benchmarks.campaign;

import org.jspecify.annotations.NullMarked;
