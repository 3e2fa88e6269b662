/** The heuristics. They serve all five models and prove nothing. */
@NullMarked
package dtctp.ga;

import org.jspecify.annotations.NullMarked;
