/** Lower bounds from the dual of the time-indexed linear programme, by message passing. */
@NullMarked
package dtctp.exact.internal.dual;

import org.jspecify.annotations.NullMarked;
