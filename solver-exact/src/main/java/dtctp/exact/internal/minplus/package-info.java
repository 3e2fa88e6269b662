/** Arithmetic on functions of time: exact for proofs, smoothed and vectorised for the ascent. */
@NullMarked
package dtctp.exact.internal.minplus;

import org.jspecify.annotations.NullMarked;
