/** How every module writes numbers and files. */
@NullMarked
package dtctp.core.io;

import org.jspecify.annotations.NullMarked;
