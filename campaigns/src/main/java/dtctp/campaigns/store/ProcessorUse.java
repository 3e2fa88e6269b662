package dtctp.campaigns.store;

/**
 * The processor time that a run had, and the time on its clock that it was denied. Time that a
 * solver chooses to sleep, or to wait for a file or a licence, is in none of the three.
 *
 * @param cpuSeconds user and system time, summed over all its threads and processes
 * @param suspendedSeconds how long it was stopped
 * @param starvedSeconds how long it was held up by waiting for a processor
 */
public record ProcessorUse(double cpuSeconds, double suspendedSeconds, double starvedSeconds) {
  /** A quiet machine can cause a shorter delay too, so a very short run is never spoilt. */
  private static final double LEAST_LOSS_SECONDS = 0.5;

  private static final double SUSPENDED_SHARE = 0.05;

  /** Above what a neighbouring worker's start-up takes, and below sharing a core with another. */
  private static final double STARVED_SHARE = 0.3;

  public double lostSeconds() {
    return suspendedSeconds + starvedSeconds;
  }

  /** The verdict on a run that took this long. */
  Interference interference(double seconds) {
    if (suspendedSeconds >= Math.max(LEAST_LOSS_SECONDS, SUSPENDED_SHARE * seconds)) {
      return Interference.SUSPENDED;
    }
    return lostSeconds() >= Math.max(LEAST_LOSS_SECONDS, STARVED_SHARE * seconds)
        ? Interference.STARVED
        : Interference.NONE;
  }
}
