/** Where solvers get their names. */
@NullMarked
package dtctp.catalogue;

import org.jspecify.annotations.NullMarked;
