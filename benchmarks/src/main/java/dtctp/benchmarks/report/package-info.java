/** A scored campaign as tables, figures and a page. */
@NullMarked
package dtctp.benchmarks.report;

import org.jspecify.annotations.NullMarked;
