/** Proofs and bounds for hazir3 and slack, the models that are not monotone. */
@NullMarked
package dtctp.milp.internal.critical;

import org.jspecify.annotations.NullMarked;
