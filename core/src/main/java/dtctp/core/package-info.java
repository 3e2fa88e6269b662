/** Projects, the cost models, the solver contract and the checker. */
@NullMarked
package dtctp.core;

import org.jspecify.annotations.NullMarked;
