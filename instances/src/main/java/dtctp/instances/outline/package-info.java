/** The raw outline that tables and schedules both give, and the one way from it to a project. */
@NullMarked
package dtctp.instances.outline;

import org.jspecify.annotations.NullMarked;
