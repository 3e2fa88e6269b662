/** Searches within a search: for the heuristic's turns, and for a reduced problem. */
@NullMarked
package dtctp.exact.internal.subsearch;

import org.jspecify.annotations.NullMarked;
