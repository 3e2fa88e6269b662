/** Bounds and proofs for the monotone models, from the time-indexed relaxation. */
@NullMarked
package dtctp.exact.internal.timeindexed;

import org.jspecify.annotations.NullMarked;
