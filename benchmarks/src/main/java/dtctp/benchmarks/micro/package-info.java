/** The JMH benchmarks behind {@code dtctp bench}. */
@NullMarked
package dtctp.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
