package dtctp.exact.internal.disruption;

/** What a {@link Scenario} knows about whether an option is disrupted, and what it then pays. */
public enum Role {
  PAYS(true, true, false),
  MAY_PAY(true, true, true),
  /** It uses up a disruption at no cost. */
  COUNTS(true, false, false),
  MAY_COUNT(true, false, true),
  SPARED(false, false, true),
  IMPOSSIBLE(false, false, false);

  public final boolean canCount;
  public final boolean paysIfCounted;
  public final boolean canBeSpared;

  Role(boolean canCount, boolean paysIfCounted, boolean canBeSpared) {
    this.canCount = canCount;
    this.paysIfCounted = paysIfCounted;
    this.canBeSpared = canBeSpared;
  }
}
