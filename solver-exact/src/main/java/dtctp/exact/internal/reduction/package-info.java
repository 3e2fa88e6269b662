/** Smaller problems with the same optimum. */
@NullMarked
package dtctp.exact.internal.reduction;

import org.jspecify.annotations.NullMarked;
