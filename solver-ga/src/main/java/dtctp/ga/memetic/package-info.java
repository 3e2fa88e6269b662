/** The parts of {@code memetic}. Not public API: it may change in any release. */
@NullMarked
package dtctp.ga.memetic;

import org.jspecify.annotations.NullMarked;
