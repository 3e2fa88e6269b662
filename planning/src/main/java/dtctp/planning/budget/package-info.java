/** The budget problem: the earliest deadline whose optimum is within a given cost. */
@NullMarked
package dtctp.planning.budget;

import org.jspecify.annotations.NullMarked;
