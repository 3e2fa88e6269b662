/**
 * Lower bounds from prices that are linear in time, whose slopes are a flow through the network.
 */
@NullMarked
package dtctp.exact.internal.linear;

import org.jspecify.annotations.NullMarked;
