package dtctp.exact.internal.timeindexed;

import dtctp.core.Search;

/** Counts the work of the passes, and ends them when the search is over. */
final class Meter {
  private final Search search;
  private long effort;

  /** Abandons the step in hand. Bounds are reported only between steps, so none is half made. */
  static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Over() {
      super(null, null, false, false);
    }
  }

  Meter(Search search) {
    this.search = search;
  }

  /** The sizes of all passes so far: a measure of time that is the same in every run. */
  long effort() {
    return effort;
  }

  void countPass(long size) {
    search.spend(1);
    effort += size;
  }

  void poll() {
    if (search.isOver()) {
      throw new Over();
    }
  }
}
