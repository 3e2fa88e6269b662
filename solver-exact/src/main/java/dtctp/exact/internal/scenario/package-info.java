/** Proofs and bounds for hazir3 and slack, the models that are not monotone. */
@NullMarked
package dtctp.exact.internal.scenario;

import org.jspecify.annotations.NullMarked;
