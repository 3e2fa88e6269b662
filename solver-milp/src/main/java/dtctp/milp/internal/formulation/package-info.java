/** The five cost models as integer programmes. */
@NullMarked
package dtctp.milp.internal.formulation;

import org.jspecify.annotations.NullMarked;
