/** From bytes to rows of cells under a header: encodings, separators, sheets and column names. */
@NullMarked
package dtctp.instances.internal.table;

import org.jspecify.annotations.NullMarked;
