/** From a table to a project: numbers, modes and links, and what is refused as ambiguous. */
@NullMarked
package dtctp.instances.internal.read;

import org.jspecify.annotations.NullMarked;
