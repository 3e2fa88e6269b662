package dtctp.ga.memetic;

import dtctp.core.Search;

/**
 * How far an epoch has come. It has a planned amount of work, but takes all that the search has
 * left if that is not many times as much. The clock counts only when there is no work limit, so
 * that one seed and one work limit give one answer.
 */
final class EpochBudget {
  private static final double MOST_STRETCH = 15;

  private final Search search;
  private final double planned;
  private final long workBefore;
  private final double secondsBefore;

  EpochBudget(Search search, double planned) {
    this.search = search;
    this.planned = planned;
    workBefore = search.workSpent();
    secondsBefore = search.elapsedSeconds();
  }

  /** From 0 at the start to 1 at the end. */
  double progress() {
    if (search.isOver()) {
      return 1;
    }
    double work = (double) (search.workSpent() - workBefore);
    double seconds = search.elapsedSeconds() - secondsBefore;
    double ofAllLeft =
        search.limits().work() < Long.MAX_VALUE
            ? work / (double) (search.limits().work() - workBefore)
            : seconds / (seconds + search.remainingSeconds());
    return work < MOST_STRETCH * planned * ofAllLeft ? ofAllLeft : work / planned;
  }
}
