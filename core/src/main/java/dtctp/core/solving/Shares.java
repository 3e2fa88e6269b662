package dtctp.core.solving;

import dtctp.core.Limits;
import dtctp.core.Search;

/** Parts of a search's limits. */
public final class Shares {
  private Shares() {}

  /** A share of the time and work that are left, with a seed of its own. */
  public static Limits ofWhatIsLeft(Search search, double share, long mostWork) {
    Limits limits = search.limits();
    // No limit must stay none, since a heuristic plans by its work limit if it has one.
    long work =
        limits.work() == Long.MAX_VALUE
            ? Long.MAX_VALUE
            : (long) (share * (double) (limits.work() - search.workSpent()));
    return Limits.seconds(Math.max(1e-9, share * search.remainingSeconds()))
        .withWork(Math.max(1, Math.min(mostWork, work)))
        .withStall(limits.stall())
        .withThreads(limits.threads())
        .withSeed(limits.seed() + search.workSpent());
  }

  /** How much of the time or of the work is spent, whichever is more. */
  public static double used(Search search) {
    double elapsed = search.elapsedSeconds();
    return Math.max(
        elapsed / (elapsed + search.remainingSeconds()),
        (double) search.workSpent() / search.limits().work());
  }
}
