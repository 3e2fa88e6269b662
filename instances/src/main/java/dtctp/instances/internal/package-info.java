/** The reading layer and the generator's parts. Not public API. */
@NullMarked
package dtctp.instances.internal;

import org.jspecify.annotations.NullMarked;
