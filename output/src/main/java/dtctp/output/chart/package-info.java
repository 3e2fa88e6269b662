/** Figures as vector files. */
@NullMarked
package dtctp.output.chart;

import org.jspecify.annotations.NullMarked;
