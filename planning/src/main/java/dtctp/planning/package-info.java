/** A planner's questions: a plan for a deadline or a budget, cost curves, and simulation. */
@NullMarked
package dtctp.planning;

import org.jspecify.annotations.NullMarked;
