/** Integer programmes in no engine's terms, and their file formats. */
@NullMarked
package dtctp.milp.internal.linear;

import org.jspecify.annotations.NullMarked;
