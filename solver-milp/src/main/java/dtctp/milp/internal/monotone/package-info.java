/** Bounds and proofs for the monotone models, from the time-indexed relaxation. */
@NullMarked
package dtctp.milp.internal.monotone;

import org.jspecify.annotations.NullMarked;
