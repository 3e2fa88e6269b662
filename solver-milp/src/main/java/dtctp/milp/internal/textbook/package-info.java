/** The formulations of the literature, unaided. */
@NullMarked
package dtctp.milp.internal.textbook;

import org.jspecify.annotations.NullMarked;
