/** A baseline GA built on the Jenetics library. It is not part of the stable API. */
@NullMarked
package dtctp.jenetics;

import org.jspecify.annotations.NullMarked;
