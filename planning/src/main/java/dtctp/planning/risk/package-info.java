/** Draws uncertain durations, and measures when a plan finishes. */
@NullMarked
package dtctp.planning.risk;

import org.jspecify.annotations.NullMarked;
