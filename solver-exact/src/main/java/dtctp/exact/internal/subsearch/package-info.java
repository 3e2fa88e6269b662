/** Sharing a search's limits between solvers. */
@NullMarked
package dtctp.exact.internal.subsearch;

import org.jspecify.annotations.NullMarked;
