/** Tables as text, escaping, and output files. Nothing here loads a heavy library. */
@NullMarked
package dtctp.benchmarks.text;

import org.jspecify.annotations.NullMarked;
