/** Solving the compact programme, whole, with one engine. */
@NullMarked
package dtctp.milp.internal.compact;

import org.jspecify.annotations.NullMarked;
