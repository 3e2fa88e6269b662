/** Makes the runs that a plan still lacks, each in a worker JVM that is held to its limits. */
@NullMarked
package dtctp.campaigns.running;

import org.jspecify.annotations.NullMarked;
