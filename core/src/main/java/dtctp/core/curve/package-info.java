/** One question at many deadlines: what is known of it, and the ways to solve it. */
@NullMarked
package dtctp.core.curve;

import org.jspecify.annotations.NullMarked;
