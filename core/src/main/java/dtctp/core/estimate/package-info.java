/** What is known of a duration beyond its planned value. No model or solver sees it. */
@NullMarked
package dtctp.core.estimate;

import org.jspecify.annotations.NullMarked;
