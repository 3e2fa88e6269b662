/** What all of a planner's questions share: the session that solves them, deadlines and answers. */
@NullMarked
package dtctp.planning;

import org.jspecify.annotations.NullMarked;
