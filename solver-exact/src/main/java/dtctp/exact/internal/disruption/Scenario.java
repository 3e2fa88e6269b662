package dtctp.exact.internal.disruption;

/**
 * One way in which the disruptions can fall. Within it each option has a {@link Role}, and exactly
 * a quota of activities count. The <i>threshold</i> is the least deviation that is paid for being
 * among the largest.
 *
 * @param low the least threshold covered
 * @param high the greatest threshold covered
 * @param firstAbsorber in {@code slack}, the first place in the absorbing order that the last
 *     absorber can have
 * @param lastAbsorber the last such place
 */
public record Scenario(Kind kind, long low, long high, int firstAbsorber, int lastAbsorber) {
  public static final Scenario UNDISRUPTED = band(Kind.UNDISRUPTED, 0, 0);

  public enum Kind {
    /** No deviation is paid. */
    UNDISRUPTED,
    /** At least gamma are critical. In {@code hazir1} every activity passes for critical. */
    ENOUGH_CRITICAL,
    /** In {@code hazir2}: fewer than gamma are critical, and they all pay. */
    FEW_CRITICAL,
    /** In {@code hazir3}: fewer are, and the threshold is that of the others. */
    OTHERS_FILL_UP,
    /**
     * In {@code slack}: the earliest schedule just before the last stretch or just after it. For
     * any price of the quota one of the two is priced from below, but which one depends on that
     * price. So until the scenario is {@linkplain Scenarios#pin pinned}, windows may lose only what
     * neither schedule of a choice uses, as they do by a split of modes.
     */
    AROUND_LAST_STRETCH,
    BEFORE_LAST_STRETCH,
    AFTER_LAST_STRETCH
  }

  static Scenario band(Kind kind, long low, long high) {
    return new Scenario(kind, low, high, 0, 0);
  }

  boolean hasAbsorbers() {
    return switch (kind) {
      case UNDISRUPTED, FEW_CRITICAL, ENOUGH_CRITICAL, OTHERS_FILL_UP -> false;
      case AROUND_LAST_STRETCH, BEFORE_LAST_STRETCH, AFTER_LAST_STRETCH -> true;
    };
  }

  /** How many activities count. The last absorber is left out until it has stretched. */
  int quota(int gamma) {
    return switch (kind) {
      case UNDISRUPTED -> 0;
      case FEW_CRITICAL, ENOUGH_CRITICAL, OTHERS_FILL_UP, AFTER_LAST_STRETCH -> gamma;
      case AROUND_LAST_STRETCH, BEFORE_LAST_STRETCH -> gamma - 1;
    };
  }
}
