package dtctp.core;

import dtctp.core.calendar.OwnTimes;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * An activity at its earliest times, before any disruption.
 *
 * @param modeNumber the chosen mode, numbered from 1
 * @param start like the finish, in working time of the project's main calendar
 * @param slack total slack, counted back from the deadline on the activity's own calendar
 * @param own present in a project that has calendars. It is for the suite's own modules.
 */
public record ScheduledActivity(
    Activity activity,
    int modeNumber,
    BigDecimal start,
    BigDecimal finish,
    BigDecimal slack,
    boolean critical,
    Disruption disruption,
    @Nullable OwnTimes own) {
  public ScheduledActivity(
      Activity activity,
      int modeNumber,
      BigDecimal start,
      BigDecimal finish,
      BigDecimal slack,
      boolean critical,
      Disruption disruption) {
    this(activity, modeNumber, start, finish, slack, critical, disruption, null);
  }

  public Mode mode() {
    return activity.modes().get(modeNumber - 1);
  }
}
