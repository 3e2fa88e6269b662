/** Working time: from working days to dates, and back. */
@NullMarked
package dtctp.planning.calendar;

import org.jspecify.annotations.NullMarked;
