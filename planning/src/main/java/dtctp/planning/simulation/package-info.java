/** What plans cost when each cost is drawn from its interval. */
@NullMarked
package dtctp.planning.simulation;

import org.jspecify.annotations.NullMarked;
