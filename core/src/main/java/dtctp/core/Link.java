package dtctp.core;

import dtctp.core.calendar.WorkCalendar;
import dtctp.core.io.Decimals;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A link into an activity: its named end is no earlier than the predecessor's named end plus the
 * lag, which may be negative.
 *
 * @param calendar counts the lag, in a project that has calendars; null for the main one. It is for
 *     the suite's own modules.
 */
public record Link(
    String predecessor, LinkType type, BigDecimal lag, @Nullable WorkCalendar calendar) {
  public Link {
    lag = Decimals.signedAmount("lag", lag);
    calendar = lag.signum() == 0 ? null : calendar;
  }

  public Link(String predecessor, LinkType type, BigDecimal lag) {
    this(predecessor, type, lag, null);
  }

  /** The plain link: finish to start, with no lag. */
  public static Link after(String predecessor) {
    return new Link(predecessor, LinkType.FS, BigDecimal.ZERO);
  }

  /** Whether it is finish to start, with no lag. */
  public boolean isPlain() {
    return type == LinkType.FS && lag.signum() == 0;
  }

  /** As planners write it: {@code 7}, {@code 7SS} or {@code 7FF-1}. */
  @Override
  public String toString() {
    String sign = lag.signum() > 0 ? "+" : "";
    return isPlain()
        ? predecessor
        : predecessor + type + (lag.signum() == 0 ? "" : sign + lag.toPlainString());
  }
}
