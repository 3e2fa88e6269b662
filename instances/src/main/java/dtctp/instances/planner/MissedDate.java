package dtctp.instances.planner;

import dtctp.core.Activity;
import java.math.BigDecimal;

/**
 * A date of a schedule that its present durations miss. Times count on the activity's own calendar.
 *
 * @param activity the one that must finish by it
 * @param finish when that activity finishes as the schedule stands
 * @param binding whether every plan has to recover it; otherwise it is set aside
 */
public record MissedDate(Activity activity, BigDecimal date, BigDecimal finish, boolean binding) {}
