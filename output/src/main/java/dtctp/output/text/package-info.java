/** Tables as text, escaping, and output files. Nothing here loads a heavy library. */
@NullMarked
package dtctp.output.text;

import org.jspecify.annotations.NullMarked;
