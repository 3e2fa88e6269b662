/** What reading, writing and generating share: limits, spelling and the disk. Not public API. */
@NullMarked
package dtctp.instances.internal;

import org.jspecify.annotations.NullMarked;
