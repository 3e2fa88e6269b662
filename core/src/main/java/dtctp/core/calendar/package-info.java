/** Working time: calendars, and how activities and lags keep to them. */
@NullMarked
package dtctp.core.calendar;

import org.jspecify.annotations.NullMarked;
