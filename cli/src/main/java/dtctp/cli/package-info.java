/** Commands that parse, call and print. The command line is public; these classes are not. */
@NullMarked
package dtctp.cli;

import org.jspecify.annotations.NullMarked;
