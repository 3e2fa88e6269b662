/** Shared by the suite's own modules. Not public API: it may change in any release. */
@NullMarked
package dtctp.core.internal;

import org.jspecify.annotations.NullMarked;
