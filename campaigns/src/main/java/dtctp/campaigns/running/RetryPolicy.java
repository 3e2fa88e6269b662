package dtctp.campaigns.running;

import dtctp.campaigns.store.Interference;
import dtctp.campaigns.store.Outcome;
import dtctp.campaigns.store.Run;

/**
 * Decides whether a spoilt run is made again at once. A suspension is over by the time that it is
 * seen, but a busy machine may stay busy. So once a second attempt has starved too, starved runs
 * are only marked, until a run of some length has had its time again.
 */
final class RetryPolicy {
  private static final int MOST_ATTEMPTS = 3;

  /** A shorter run can be clean on any machine. */
  private static final double TELLING_SECONDS = 2;

  private boolean machineIsBusy;

  /**
   * @param attempt which attempt gave this run, from 1
   */
  synchronized boolean shouldRetry(Run run, int attempt) {
    if (!run.spoilt()) {
      machineIsBusy &= run.lostTime() || run.seconds() < TELLING_SECONDS;
      return false;
    }
    boolean starved = run.interference() == Interference.STARVED;
    machineIsBusy |= starved && attempt > 1;
    // Another attempt could hide a false answer, which no lack of time excuses.
    return run.outcome() != Outcome.INVALID
        && attempt < MOST_ATTEMPTS
        && !(starved && machineIsBusy);
  }
}
