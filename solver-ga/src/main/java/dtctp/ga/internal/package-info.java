/** What the heuristics share. Not public API: it may change in any release. */
@NullMarked
package dtctp.ga.internal;

import org.jspecify.annotations.NullMarked;
