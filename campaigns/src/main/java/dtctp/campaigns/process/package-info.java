/** Starting, measuring and ending processes, and clearing up after them, without root. */
@NullMarked
package dtctp.campaigns.process;

import org.jspecify.annotations.NullMarked;
