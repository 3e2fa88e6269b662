/** Branch and bound over scenarios, times and modes. */
@NullMarked
package dtctp.exact.internal.tree;

import org.jspecify.annotations.NullMarked;
