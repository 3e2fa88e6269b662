/** Finds a cheap plan that is on time in a given share of the draws. */
@NullMarked
package dtctp.planning.confidence;

import org.jspecify.annotations.NullMarked;
