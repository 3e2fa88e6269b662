/**
 * The ways in which disruptions can fall, each of which makes the objective a sum over activities.
 */
@NullMarked
package dtctp.exact.internal.disruption;

import org.jspecify.annotations.NullMarked;
