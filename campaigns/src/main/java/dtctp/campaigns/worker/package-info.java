/** The child JVM in which solvers run, and the messages that it exchanges with its campaign. */
@NullMarked
package dtctp.campaigns.worker;

import org.jspecify.annotations.NullMarked;
