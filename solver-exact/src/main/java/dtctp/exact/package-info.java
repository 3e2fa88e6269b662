/** The solver {@code exact}: proofs and bounds in plain Java. */
@NullMarked
package dtctp.exact;

import org.jspecify.annotations.NullMarked;
