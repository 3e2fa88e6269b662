/** The time-indexed model: nodes, the rules between their times, grids and windows. */
@NullMarked
package dtctp.exact.internal.network;

import org.jspecify.annotations.NullMarked;
