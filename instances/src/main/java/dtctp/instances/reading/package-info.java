/** What every reader of files shares: options, limits, decoding, and faults with their place. */
@NullMarked
package dtctp.instances.reading;

import org.jspecify.annotations.NullMarked;
