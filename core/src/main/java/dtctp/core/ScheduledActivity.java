package dtctp.core;

import java.math.BigDecimal;

/**
 * An activity at its earliest times, before any disruption.
 *
 * @param modeNumber the chosen mode, numbered from 1
 * @param slack total slack, counted back from the deadline
 */
public record ScheduledActivity(
    Activity activity,
    int modeNumber,
    BigDecimal start,
    BigDecimal finish,
    BigDecimal slack,
    boolean critical,
    Disruption disruption) {

  public Mode mode() {
    return activity.modes().get(modeNumber - 1);
  }
}
