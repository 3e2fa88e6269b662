/** The parts of the generator: its settings, networks and modes. */
@NullMarked
package dtctp.instances.internal.generate;

import org.jspecify.annotations.NullMarked;
