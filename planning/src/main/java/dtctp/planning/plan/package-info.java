/** What a planner needs to act on a solution: changes, dates, float and the driving path. */
@NullMarked
package dtctp.planning.plan;

import org.jspecify.annotations.NullMarked;
