/** The best known answer and bound of each question, carried from campaign to campaign. */
@NullMarked
package dtctp.benchmarks.analysis.bestknown;

import org.jspecify.annotations.NullMarked;
