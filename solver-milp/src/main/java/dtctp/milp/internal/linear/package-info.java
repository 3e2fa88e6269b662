/** Integer programmes, their file formats, and the OR-Tools engines that solve them. */
@NullMarked
package dtctp.milp.internal.linear;

import org.jspecify.annotations.NullMarked;
