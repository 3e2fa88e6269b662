package dtctp.exact.internal.scenario;

/** What a {@link Scenario} knows about the deviation of one mode in one status. */
enum Role {
  /** It is paid, and counts towards the quota. */
  PAYS,
  /** It may be paid, and then counts. */
  MAY_PAY,
  /** It is paid besides the quota. */
  PAYS_BESIDES,
  /** It is spared by stretching to its latest finish. */
  ABSORBS,
  SPARED,
  IMPOSSIBLE;

  /** The least that it adds when each payer in the quota gets a rebate. */
  long charge(long deviation, long rebate) {
    return switch (this) {
      case PAYS -> deviation - rebate;
      case MAY_PAY -> Math.min(0, deviation - rebate);
      case PAYS_BESIDES -> deviation;
      case ABSORBS, SPARED, IMPOSSIBLE -> 0;
    };
  }
}
