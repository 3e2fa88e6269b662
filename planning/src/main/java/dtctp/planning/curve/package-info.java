/** Cost against deadline: the time-cost curves. */
@NullMarked
package dtctp.planning.curve;

import org.jspecify.annotations.NullMarked;
