/** The project's own CSV, which is written and read without a guess. */
@NullMarked
package dtctp.instances.plain;

import org.jspecify.annotations.NullMarked;
