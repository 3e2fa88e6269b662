/** Results by the levels of what a campaign varies or measures. */
@NullMarked
package dtctp.benchmarks.analysis.breakdown;

import org.jspecify.annotations.NullMarked;
