/** A planner's project as it was opened: with its calendar, its options and its present modes. */
@NullMarked
package dtctp.instances.planner;

import org.jspecify.annotations.NullMarked;
