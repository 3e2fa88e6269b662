/** The best known answer and bound of each question, carried from campaign to campaign. */
@NullMarked
package dtctp.benchmarks.registry;

import org.jspecify.annotations.NullMarked;
