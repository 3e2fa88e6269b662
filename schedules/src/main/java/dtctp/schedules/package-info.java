/** MpxjSchedule files of MS Project and Primavera P6. The only package that knows MPXJ. */
@NullMarked
package dtctp.schedules;

import org.jspecify.annotations.NullMarked;
