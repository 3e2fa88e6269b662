/** The five cost models as integer programmes. */
@NullMarked
package dtctp.milp.formulation;

import org.jspecify.annotations.NullMarked;
