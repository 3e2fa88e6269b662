package dtctp.core;

import dtctp.core.io.Decimals;
import java.math.BigDecimal;

/**
 * A link into an activity: its named end is no earlier than the predecessor's named end plus the
 * lag, which may be negative.
 */
public record Link(String predecessor, LinkType type, BigDecimal lag) {
  public Link {
    lag = Decimals.signedAmount("lag", lag);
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
