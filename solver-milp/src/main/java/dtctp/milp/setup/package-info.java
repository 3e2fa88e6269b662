/** What a user can set in the baselines, with its defaults. */
@NullMarked
package dtctp.milp.setup;

import org.jspecify.annotations.NullMarked;
